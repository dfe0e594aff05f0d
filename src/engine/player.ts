import { PAST, type Batch } from './batch';
import { applyMove, type Game } from './game';
import { GameError } from './limits';
import { MOVE_BITS, oddsOf, outcomeOf, UNDECIDED, type Odds } from './odds';
import type { Point } from './point';
import { DRAW_BITS, drawAt, type Stream } from './random';
import { FORBIDDEN } from './rule-table';
import { hasEndlessGame } from './sequences';

/** Where the dot is, and what the rule remembers. */
export interface Position extends Point {
  readonly state: number;
}

/** The inner loop of the chaos game, with one game laid out in flat arrays for it. */
export class Player {
  private readonly odds: Odds;
  /** a to f of each move; zeros for a move that is not a map. */
  private readonly maps: Float64Array;
  private readonly hasOnlyMaps: boolean;

  constructor(private readonly game: Game) {
    if (!hasEndlessGame(game)) throw new GameError('Under this rule every game gets stuck.');
    this.odds = oddsOf(game);
    this.maps = Float64Array.from(
      game.moves.flatMap((move) => (move.kind === 'map' ? move.map : [0, 0, 0, 0, 0, 0])),
    );
    this.hasOnlyMaps = game.moves.every(({ kind }) => kind === 'map');
  }

  /** Fills a batch with rolls from a stream, beginning at draw `first`, and with their dots. */
  play(batch: Batch, from: Position, stream: Stream, first: number): Position {
    const to = this.rollAndMap(batch, from, stream, first);
    return this.hasOnlyMaps ? to : this.jump(batch, from, to.state);
  }

  /** Makes a batch of one roll that was given, not drawn. */
  accept(batch: Batch, from: Position, move: number): Position {
    const { playable, moveCount } = this.odds.table;
    const state =
      move >= 0 && move < moveCount ? playable[from.state * moveCount + move] : undefined;
    if (state === undefined || state === FORBIDDEN) {
      throw new GameError('A given roll is not one that the game allows at that point.');
    }
    batch.length = 1;
    batch.rolls[PAST] = move;
    return this.jump(batch, from, state);
  }

  /** One loop for both, because the processor can then work on a roll and a jump at once. */
  private rollAndMap(
    batch: Batch,
    from: Position,
    { origin, salt }: Stream,
    first: number,
  ): Position {
    const { maps, odds } = this;
    const { guide, guideBits } = odds;
    const { xs, ys, rolls, length } = batch;
    let { x, y, state } = from;
    for (let i = 0; i < length; i++) {
      const draw = drawAt(origin, salt, (first + i) | 0);
      let outcome = guide[(state << guideBits) | (draw >> (DRAW_BITS - guideBits))]!;
      if (outcome === UNDECIDED) outcome = outcomeOf(odds, state, draw);
      const move = outcome & ((1 << MOVE_BITS) - 1);
      state = outcome >> MOVE_BITS;
      const at = move * 6;
      const nextX = maps[at]! * x + maps[at + 1]! * y + maps[at + 4]!;
      y = maps[at + 2]! * x + maps[at + 3]! * y + maps[at + 5]!;
      x = nextX;
      xs[i] = x;
      ys[i] = y;
      rolls[PAST + i] = move;
    }
    return { x, y, state };
  }

  /** The slow way to follow a batch's rolls, for any kind of move. */
  private jump({ xs, ys, rolls, length }: Batch, from: Point, state: number): Position {
    let point = from;
    for (let i = 0; i < length; i++) {
      point = applyMove(this.game.moves[rolls[PAST + i]!]!, point);
      xs[i] = point.x;
      ys[i] = point.y;
    }
    return { x: point.x, y: point.y, state };
  }
}

const players = new WeakMap<Game, Player>();

export function playerOf(game: Game): Player {
  if (!players.has(game)) players.set(game, new Player(game));
  return players.get(game)!;
}
