import { PAST, type Batch } from './batch';
import { applyMove, type Game } from './game';
import { GameError } from './limits';
import { oddsOf, type Odds } from './odds';
import type { Point } from './point';
import { DRAW_BITS, drawAt, type Stream } from './random';
import { FORBIDDEN, ruleTableOf, type RuleTable } from './rule-table';
import { hasEndlessGame } from './sequences';

/** The two inner loops of the chaos game, with one game laid out in flat arrays for them. */
export class Player {
  private readonly table: RuleTable;
  private readonly odds: Odds;
  /** a to f of each move, unless some move is not a map. */
  private readonly maps: Float64Array | undefined;

  constructor(private readonly game: Game) {
    if (!hasEndlessGame(game)) throw new GameError('Under this rule every game gets stuck.');
    this.table = ruleTableOf(game);
    this.odds = oddsOf(game);
    const maps = game.moves.flatMap((move) => (move.kind === 'map' ? move.map : []));
    this.maps = maps.length === 6 * game.moves.length ? Float64Array.from(maps) : undefined;
  }

  /** Fills a batch's rolls from a stream, beginning at draw `first`. Returns the final state. */
  roll(batch: Batch, fromState: number, { origin, salt }: Stream, first: number): number {
    const { playable, moveCount } = this.table;
    const { highestDraw, guide, guideBits } = this.odds;
    const { rolls, length } = batch;
    let state = fromState;
    for (let i = 0; i < length; i++) {
      const draw = drawAt(origin, salt, first + i);
      const row = Math.imul(state, moveCount);
      let move = guide[(state << guideBits) + (draw >> (DRAW_BITS - guideBits))]!;
      while (draw > highestDraw[row + move]!) move++;
      rolls[PAST + i] = move;
      state = playable[row + move]!;
    }
    return state;
  }

  /** Makes a batch of one roll that was given, not drawn. Returns the following state. */
  accept(batch: Batch, state: number, move: number): number {
    const { playable, moveCount } = this.table;
    const following =
      move >= 0 && move < moveCount ? playable[state * moveCount + move] : undefined;
    if (following === undefined || following === FORBIDDEN) {
      throw new GameError('A given roll is not one that the game allows at that point.');
    }
    batch.length = 1;
    batch.rolls[PAST] = move;
    return following;
  }

  /** Fills a batch's dots by following its rolls. Returns the last dot. */
  jump(batch: Batch, from: Point): Point {
    const { maps } = this;
    const { xs, ys, rolls, length } = batch;
    let { x, y } = from;
    for (let i = 0; i < length; i++) {
      const move = rolls[PAST + i]!;
      if (maps) {
        const at = move * 6;
        const nextX = maps[at]! * x + maps[at + 1]! * y + maps[at + 4]!;
        y = maps[at + 2]! * x + maps[at + 3]! * y + maps[at + 5]!;
        x = nextX;
      } else {
        ({ x, y } = applyMove(this.game.moves[move]!, { x, y }));
      }
      xs[i] = x;
      ys[i] = y;
    }
    return { x, y };
  }
}

const players = new WeakMap<Game, Player>();

export function playerOf(game: Game): Player {
  if (!players.has(game)) players.set(game, new Player(game));
  return players.get(game)!;
}
