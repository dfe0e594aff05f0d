import { mapsOf, type Game } from '../game/game';
import { OFF_GRID, type HitGrid } from '../measure/hit-grid';
import { BATCH_SIZE, PAST } from './batch';
import { oddsOf } from './odds';
import type { Stream } from './random';
import { BLOCK_SIZE, Walker, type Run } from './run';

/** Bytes. WebAssembly's memory grows by these. */
const PAGE = 2 ** 16;

type Table = 'GUIDE' | 'HIGHEST_DRAW' | 'PLAYABLE';
type Address = Table | 'DOT' | 'GRID' | 'MAPS' | 'COLORS' | 'ROLLS' | 'CELLS' | 'HITS';

/** What `loop.as.ts` exports. */
interface Compiled extends Record<Address | 'TABLE_LENGTH', { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  readonly setGame: (guideBits: number, moveCount: number, isCrossed: boolean) => void;
  readonly setState: (state: number) => void;
  readonly count: (
    origin: number,
    salt: number,
    first: number,
    length: number,
    sums: number,
    rollsBack: number,
  ) => void;
  readonly finish: () => void;
}

/** A run that is being counted into a grid. */
export interface Tally {
  /** Counts the dots from index `first` up to `end`. With `rollsBack`, it sums their colors, by the roll that far back. */
  readonly count: (first: number, end: number, rollsBack?: number) => void;
  /** Call it once, at the end. Its arrays hold until the next tally starts. */
  readonly finish: () => { hits: Uint32Array; colorSums: Uint32Array };
}

type Grid = Pick<HitGrid, 'columns' | 'rows' | 'bounds'>;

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

  /** Any game of maps, unless its rule's table is huge, from past the reader's own rolls. */
  takes({ game, givenFaces }: Run, firstDot: number): boolean {
    return (
      mapsOf(game) !== undefined &&
      oddsOf(game).highestDraw.length <= this.compiled.TABLE_LENGTH.value &&
      [...(givenFaces?.keys() ?? [])].every((index) => index < firstDot)
    );
  }

  /**
   * Needs a run that it `takes`, and to sum colors, what each roll adds. The tally's dot 0 is the
   * run's `firstDot`. Starting a tally abandons the one before.
   */
  tally(run: Run, firstDot: number, grid: Grid, colorByRoll?: Uint32Array): Tally {
    const { memory, COLORS, HITS, count, finish } = this.compiled;
    const cellCount = grid.columns * grid.rows;
    const sumCount = colorByRoll ? 4 * cellCount : 0;
    const sums = HITS.value + 4 * cellCount;
    this.loadGrid(grid, sums + 4 * sumCount);
    this.loadGame(run.game);
    new Uint32Array(memory.buffer, COLORS.value).set(colorByRoll ?? []);
    let reached: { readonly index: number; readonly stream: Stream } | undefined;
    return {
      count: (first, end, rollsBack = 0) => {
        for (let index = firstDot + first; index < firstDot + end;) {
          const inBlock = index % BLOCK_SIZE;
          const stream =
            inBlock > 0 && reached?.index === index ? reached.stream : this.goTo(run, index);
          const length = Math.min(firstDot + end - index, BLOCK_SIZE - inBlock);
          count(stream.origin, stream.salt, inBlock, length, rollsBack ? sums : 0, rollsBack);
          index += length;
          reached = { index, stream };
        }
      },
      finish() {
        finish();
        return {
          hits: new Uint32Array(memory.buffer, HITS.value, cellCount),
          colorSums: new Uint32Array(memory.buffer, sums, sumCount),
        };
      },
    };
  }

  /** The JavaScript loop finds where a dot is played from. Gives the stream of its block. */
  private goTo(run: Run, index: number): Stream {
    const { memory, DOT, ROLLS, setState } = this.compiled;
    const { position, past, stream } = new Walker(run, index);
    new Float64Array(memory.buffer, DOT.value).set([position.x, position.y]);
    new Int32Array(memory.buffer, ROLLS.value - 4 * PAST).set(past);
    setState(position.state);
    return stream;
  }

  /** Makes empty room up to the address `end`. */
  private loadGrid({ columns, rows, bounds }: Grid, end: number): void {
    const { memory, GRID, CELLS, HITS } = this.compiled;
    const missing = end - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    new Uint8Array(memory.buffer).fill(0, HITS.value, end);
    new Int32Array(memory.buffer, CELLS.value, BATCH_SIZE).fill(OFF_GRID);
    const { left, right, top, bottom } = bounds;
    const scale = [columns / (right - left), -rows / (top - bottom)];
    new Float64Array(memory.buffer, GRID.value, 6).set([left, top, ...scale, columns, rows]);
  }

  private loadGame(game: Game): void {
    const { memory, MAPS, setGame } = this.compiled;
    const { guide, guideBits, highestDraw, table } = oddsOf(game);
    const load = (name: Table, entries: Int32Array): void =>
      new Int32Array(memory.buffer, this.compiled[name].value, entries.length).set(entries);
    load('GUIDE', guide);
    load('HIGHEST_DRAW', highestDraw);
    load('PLAYABLE', table.playable);
    const maps = mapsOf(game)!.flatMap(([a, b, c, d, e, f]) => [a, d, b, c, e, f]);
    new Float64Array(memory.buffer, MAPS.value, maps.length).set(maps);
    const isCrossed = mapsOf(game)!.some(([, b, c]) => b !== 0 || c !== 0);
    setGame(guideBits, table.moveCount, isCrossed);
  }
}
