import { partsOf, type AffineMap, type Bounds } from '../engine';
import {
  centerOfCopy,
  eachOf,
  forAll,
  frameAt,
  moveCountOf,
  placed,
  ROUNDING,
  shortestTurn,
  turnsOnTheWay,
} from './film';
import { FILM_DEFAULTS, type Design, type Film, type MapDesign, type PolygonDesign } from './setup';

/** A film's first frame or its last, as a time. */
export type End = 0 | 1;

/** Changes a design's film. One that has none gets a film in which nothing moves yet. */
export function withFilm<D extends Design>(design: D, change: Partial<Film<D>> = {}): D {
  const film = design.film ?? { last: design, extraTurns: [], ...FILM_DEFAULTS };
  return { ...design, film: { ...film, ...change } };
}

/** Gives a design's film these two frames. */
export function withFrames<D extends Design>(design: D, first: D, last: D): D {
  return withFilm<D>({ ...first, film: design.film }, { last: frameAt(last, 0) });
}

/** Replaces one frame. A rule cannot glide, so the other frame takes it too, if it fits. */
export function withFrame<D extends Design>(design: D, end: End, frame: D): D {
  if (!design.film) return frame;
  const other = frameAt(design, 1 - end);
  const ruled = moveCountOf(other) === moveCountOf(frame) ? { ...other, rule: frame.rule } : other;
  const edited = end === 0 ? withFrames(design, frame, ruled) : withFrames(design, ruled, frame);
  if (edited.page === 'playground') return edited;
  // A copy that is dragged round and round keeps count, and does not flip back at half a turn.
  const isSameSet = moveCountOf(frameAt(design, end)) === moveCountOf(frame);
  if (isSameSet) return keepingNear(edited, turnsOnTheWay(design)) as D;
  // A map of the last frame keeps its own turns when another comes or goes.
  const { last, extraTurns } = design.film as Film<MapDesign>;
  const kept = edited.film!.last.maps.map((map) => extraTurns[last.maps.indexOf(map)] ?? 0);
  return withFilm<D>(edited, { extraTurns: kept });
}

/** Sets how far each vertex or map turns on the way, in degrees, by turning it in the last frame. */
export function withTurns<D extends Design>(design: D, turns: readonly number[]): D {
  return (
    design.page === 'playground' ? turnVertices(design, turns) : turnMaps(design, turns)
  ) as D;
}

function turnVertices(design: PolygonDesign, turns: readonly number[]): Design {
  const turn = forAll(eachOf(design, 'turn').map((first, i) => rounded(first + turns[i]!)));
  return withFilm(design, { last: { ...design.film!.last, turn } });
}

function turnMaps(design: MapDesign, turns: readonly number[]): Design {
  const { last } = design.film!;
  const before = turnsOnTheWay(design);
  const maps = last.maps.map((map, i) => turned(map, turns[i]! - before[i]!, last.frame));
  return keepingNear(withFilm(design, { last: { ...last, maps } }), turns);
}

/** Gives each map the whole turns that bring its way nearest to so many degrees. */
function keepingNear(design: MapDesign, turns: readonly number[]): MapDesign {
  const extraTurns = design.film!.last.maps.map((map, i) => {
    const missing = (turns[i] ?? 0) - shortestTurn(design.maps[i] ?? map, map);
    // At half a turn, the shortest way is as near as any.
    return 360 * Math.round((missing / 360) * (1 - ROUNDING)) + 0;
  });
  return withFilm(design, { extraTurns });
}

/** About the center of its copy. Whole turns leave its numbers exactly as they were. */
function turned(map: AffineMap, degrees: number, frame: Bounds): AffineMap {
  if (Math.abs(degrees - 360 * Math.round(degrees / 360)) < ROUNDING) return map;
  const parts = partsOf(map);
  const exact = placed({ ...parts, turn: parts.turn + degrees }, frame, centerOfCopy(map, frame));
  return exact.map(rounded) as unknown as AffineMap;
}

/** So that a quarter turn has zeros, and not 6e-17. */
function rounded(value: number): number {
  return Number(value.toFixed(9)) + 0;
}
