import { mapsOf, type Game } from '../game/game';
import { HitGrid, OFF_GRID } from '../measure/hit-grid';
import { BATCH_SIZE, PAST, type DotReader } from './batch';
import { oddsOf } from './odds';
import type { Player } from './player';
import { Walker, type Run } from './run';

/** Bytes. WebAssembly's memory grows by these. */
const PAGE = 2 ** 16;

type Table = 'GUIDE' | 'HIGHEST_DRAW' | 'PLAYABLE';
type Constant = Table | 'TABLE_LENGTH' | 'DOT' | 'GRID' | 'MAPS' | 'ROLLS' | 'CELLS' | 'HITS';

/** What `loop.as.ts` exports. */
interface Compiled extends Record<Constant, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  readonly draw: (origin: number, salt: number, first: number) => void;
  readonly play: (length: number, state: number, guideBits: number, moveCount: number) => number;
  readonly finish: () => void;
}

/** A run that is being counted into a grid. */
export interface Tally {
  /** Counts the next dots, and sets the grid's `cells`. Of its batch, only the rolls may be read. */
  readonly count: DotReader;
  /** Brings the grid's `hits` up to date. Call it once, at the end. */
  readonly finish: () => void;
}

/** Plays and counts a run in WebAssembly, to the same counts as `Player` and `HitGrid`. */
export class SimdLoop {
  private constructor(private readonly compiled: Compiled) {}

  /** From the bytes of `loop.as.ts`. None where WebAssembly or its vectors are refused. */
  static open(bytes: BufferSource): SimdLoop | undefined {
    try {
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
      return new SimdLoop(exports as unknown as Compiled);
    } catch {
      return undefined;
    }
  }

  /** Any game of maps, unless its rule's table is huge. */
  takes(game: Game): boolean {
    const { length } = oddsOf(game).highestDraw;
    return mapsOf(game) !== undefined && length <= this.compiled.TABLE_LENGTH.value;
  }

  /** Needs a game that it `takes`. Starting a tally abandons the one before. */
  tally(run: Run, firstDot: number, grid: HitGrid): Tally {
    const { memory, CELLS, finish } = this.compiled;
    const inMemory = this.loadGrid(grid);
    const player = this.loadGame(run.game);
    const cells = new Int32Array(memory.buffer, CELLS.value, BATCH_SIZE).fill(OFF_GRID);
    const walker = new Walker(run, firstDot);
    return {
      count(limit) {
        // The walker makes the jump for a face that the reader rolled.
        const isGiven = run.givenFaces?.has(walker.index);
        const batch = walker.read(limit, player);
        if (isGiven) inMemory.add(batch);
        grid.cells.set(isGiven ? inMemory.cells : cells);
        return batch;
      },
      finish() {
        finish();
        grid.hits.set(inMemory.hits);
      },
    };
  }

  /** Comes first, because growing the memory spoils every array that looks into it. */
  private loadGrid({ columns, rows, bounds, hits }: HitGrid): HitGrid {
    const { memory, GRID, HITS } = this.compiled;
    const missing = HITS.value + hits.byteLength - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    const { left, right, top, bottom } = bounds;
    const scale = [columns / (right - left), -rows / (top - bottom)];
    new Float64Array(memory.buffer, GRID.value, 6).set([left, top, ...scale, columns, rows]);
    const copy = new Uint32Array(memory.buffer, HITS.value, hits.length);
    copy.set(hits);
    return new HitGrid(columns, rows, bounds, copy);
  }

  private loadGame(game: Game): Pick<Player, 'play'> {
    const { memory, DOT, MAPS, ROLLS, draw, play } = this.compiled;
    const { guide, guideBits, highestDraw, table } = oddsOf(game);
    const load = (name: Table, entries: Int32Array): void =>
      new Int32Array(memory.buffer, this.compiled[name].value, entries.length).set(entries);
    load('GUIDE', guide);
    load('HIGHEST_DRAW', highestDraw);
    load('PLAYABLE', table.playable);
    const maps = mapsOf(game)!.flatMap(([a, b, c, d, e, f]) => [a, d, b, c, e, f]);
    new Float64Array(memory.buffer, MAPS.value, maps.length).set(maps);
    const dot = new Float64Array(memory.buffer, DOT.value, 2);
    const rolls = new Uint8Array(memory.buffer, ROLLS.value, BATCH_SIZE);
    return {
      play(batch, from, { origin, salt }, first) {
        dot[0] = from.x;
        dot[1] = from.y;
        draw(origin, salt, first);
        const state = play(batch.length, from.state, guideBits, table.moveCount);
        batch.rolls.set(rolls, PAST);
        return { x: dot[0], y: dot[1], state };
      },
    };
  }
}
