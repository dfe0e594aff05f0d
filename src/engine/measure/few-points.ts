import { compose, fixedPointOf, IDENTITY } from '../game/affine-map';
import { closedPartOf } from './closed-parts';
import { applyMove, mapsOf, type Game } from '../game/game';
import { LIMITS } from '../game/limits';
import { behaviorOf } from './behavior';
import type { Position } from '../play/player';
import { distance, type Point } from '../game/point';
import { playableMoves, ruleTableOf } from '../game/rule-table';
import { OPENING_ROLLS, Walker, type Run } from '../play/run';

/** Board units. Points nearer than `same` differ by rounding; under `apart`, they are closing in without end. */
const GAP = { same: 1e-10, apart: 1e-5 };

/** Past this many jumps the search would hold up a drag. */
const MOST_JUMPS = 20_000;

const known = new WeakMap<Run, Point[] | undefined>();

/**
 * All the points of a run's picture, if they are few enough to list. It follows every playable
 * move from one of them, until no move finds a new one. The run must not escape.
 */
export function fewPointsOf(run: Run): readonly Point[] | undefined {
  if (!known.has(run)) known.set(run, search(run));
  return known.get(run);
}

function search(run: Run): Point[] | undefined {
  if (!closedPartOf(run)) return undefined;
  const { game } = run;
  const table = ruleTableOf(game);
  const { position } = new Walker(run, OPENING_ROLLS);
  // A dot that closes in slowly is not there yet.
  const first = (behaviorOf(run) === 'settles' && endOfLoop(game, position.state)) || position;
  const unit = Math.max(1, Math.abs(first.x), Math.abs(first.y));
  const isSame = (p: Point, q: Point): boolean => distance(p, q) < GAP.same * unit;

  const found = [first];
  const inState = new Map([[first.state, [first]]]);
  let jumps = 0;
  for (const from of found) {
    for (const move of playableMoves(table, from.state)) {
      const state = table.playable[from.state * table.moveCount + move]!;
      const to = { ...applyMove(game.moves[move]!, from), state };
      const others = inState.get(state) ?? [];
      if (++jumps > MOST_JUMPS || others.length > LIMITS.maps) return undefined;
      const gap = nearestGap(others, to);
      if (gap < GAP.same * unit) continue;
      if (gap < GAP.apart * unit) return undefined;
      others.push(to);
      inState.set(state, others);
      found.push(to);
    }
  }
  const points: Point[] = [];
  for (const { x, y } of found) {
    if (!points.some((point) => isSame(point, { x, y }))) points.push({ x, y });
  }
  return points;
}

/** It runs thousands of times in each frame of a drag, so it takes only one square root. */
function nearestGap(points: readonly Point[], { x, y }: Point): number {
  let least = Infinity;
  for (const point of points) {
    const square = (point.x - x) ** 2 + (point.y - y) ** 2;
    if (square < least) least = square;
  }
  return Math.sqrt(least);
}

/** Where the dot ends up if it always takes its first playable move, which leads round a loop. */
function endOfLoop(game: Game, from: number): Position | undefined {
  const maps = mapsOf(game);
  if (!maps) return undefined;
  const table = ruleTableOf(game);
  const moveFrom = (state: number): number => playableMoves(table, state)[0]!;
  const after = (state: number): number =>
    table.playable[state * table.moveCount + moveFrom(state)]!;

  const passed = new Set<number>();
  let state = from;
  for (; !passed.has(state); state = after(state)) passed.add(state);
  const loop = [...passed].slice([...passed].indexOf(state));
  const point = fixedPointOf(
    loop.reduce((map, each) => compose(maps[moveFrom(each)]!, map), IDENTITY),
  );
  return point && { ...point, state };
}
