import {
  BATCH_SIZE,
  createBatch,
  NO_ROLL,
  PAST,
  readDots,
  type Batch,
  type DotSource,
} from './batch';
import { moveOfFace } from './die';
import type { Game } from '../game/game';
import { playerOf, type Player, type Position } from './player';
import type { Point } from '../game/point';
import { openStream, type Stream } from './random';
import { FIRST_STATE } from '../game/rule-table';

/** Everything that decides where every dot lands. */
export interface Run<G extends Game = Game> {
  readonly game: G;
  /** A 32-bit whole number. */
  readonly seed: number;
  readonly start: Point;
  /** Die faces that the reader rolled, by dot index from 0. The seed supplies the others. */
  readonly givenFaces?: ReadonlyMap<number, number>;
}

/** Dots in a block. A block can be played without the ones before it. */
export const BLOCK_SIZE = 2 ** 20;

/** Later blocks branch off after this many rolls, so that they stay in the same part of a rule. */
export const OPENING_ROLLS = 1024;

/** Unmarked moves with which a later block leaves the opening behind. */
const BRANCH_ROLLS = 64;

/** At r = ½, this many first dots bring any start on the board within a pixel of the attractor. */
export const WARM_UP_DOTS = 15;

/** Plays a run from any dot onward. */
export class Walker {
  /** The index of the next dot, and the position that it is played from. */
  index = 0;
  position: Position;
  /** The rolls before the next dot, and the stream of its block. */
  readonly past = new Uint8Array(PAST).fill(NO_ROLL);
  stream: Stream;

  private readonly player: Player;
  private readonly batch = createBatch();

  constructor(
    private readonly run: Run,
    firstDot = 0,
  ) {
    this.player = playerOf(run.game);
    this.position = { x: run.start.x, y: run.start.y, state: FIRST_STATE };
    this.stream = openStream(run.seed, 'block', 0);
    if (firstDot >= BLOCK_SIZE) this.enterBlock(Math.floor(firstDot / BLOCK_SIZE));
    readDots(this.read, firstDot - this.index, () => undefined);
  }

  readonly read = (limit: number): Batch => {
    const { batch, player, run } = this;
    const indexInBlock = this.index % BLOCK_SIZE;
    const givenFace = run.givenFaces?.get(this.index);
    batch.rolls.set(this.past);
    if (givenFace === undefined) {
      batch.length = this.seededRolls(Math.min(limit, BATCH_SIZE, BLOCK_SIZE - indexInBlock));
      this.position = player.play(batch, this.position, this.stream, indexInBlock);
    } else {
      this.position = player.accept(
        batch,
        this.position,
        moveOfFace(givenFace, run.game.moves.length),
      );
    }
    this.remember(batch);
    this.index += batch.length;
    if (this.index % BLOCK_SIZE === 0) this.enterBlock(this.index / BLOCK_SIZE);
    return batch;
  };

  /** How many of the next `limit` rolls come before a given one. */
  private seededRolls(limit: number): number {
    const { givenFaces } = this.run;
    if (!givenFaces?.size) return limit;
    let count = 1;
    while (count < limit && !givenFaces.has(this.index + count)) count++;
    return count;
  }

  private remember(batch: Batch): void {
    this.past.set(batch.rolls.subarray(batch.length, batch.length + PAST));
  }

  private enterBlock(block: number): void {
    const { opening, branch } = forkOf(this.run);
    this.index = block * BLOCK_SIZE;
    this.stream = openStream(this.run.seed, 'block', block);
    this.position = this.player.play(branch, opening, this.stream, -BRANCH_ROLLS);
    this.remember(branch);
  }
}

/** Where later blocks branch off, and a batch for their unmarked moves. */
interface Fork {
  readonly opening: Position;
  readonly branch: Batch;
}

const forks = new WeakMap<Run, Fork>();

function forkOf(run: Run): Fork {
  if (!forks.has(run)) {
    const branch = createBatch();
    branch.length = BRANCH_ROLLS;
    forks.set(run, { opening: new Walker(run, OPENING_ROLLS).position, branch });
  }
  return forks.get(run)!;
}

export function dotsOf(run: Run, firstDot = 0): DotSource {
  return (skipped = 0) => new Walker(run, firstDot + skipped).read;
}
