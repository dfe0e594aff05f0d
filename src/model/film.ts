// What lies between a film's two frames. Angles and ratios glide, and not the numbers of a matrix:
// those are the same at 0° and at 360°.
import { sum } from 'd3-array';
import {
  applyMap,
  between,
  centerOf,
  cornersOf,
  mapOfParts,
  mapsOf,
  partsOf,
  type AffineMap,
  type Bounds,
  type MapParts,
  type Point,
  type Rule,
} from '../engine';
import { cornersOfDesign, gameOf, type Design, type MapDesign, type PolygonDesign } from './setup';

/** A smaller difference is left over from arithmetic. */
export const ROUNDING = 1e-6;

/** What cannot change a little at a time. */
export type Mismatch = 'count' | 'vertices' | 'jump' | 'rule';

export function mismatchOf(first: Design, last: Design): Mismatch | undefined {
  if (moveCountOf(first) !== moveCountOf(last)) return 'count';
  if (first.page === 'playground' && last.page === 'playground') {
    if (!first.midpoints !== !last.midpoints || !first.center !== !last.center) return 'vertices';
    if ((first.jumpLength === undefined) !== (last.jumpLength === undefined)) return 'jump';
  }
  return keyOfRule(first.rule) === keyOfRule(last.rule) ? undefined : 'rule';
}

export function moveCountOf(design: Design): number {
  return gameOf(design).moves.length;
}

function keyOfRule({ forbid = [], afterRepeat, afterOffset = [], never = [] }: Rule = {}): string {
  const bans = [forbid, [afterRepeat ?? []], afterOffset].flatMap((sets, kind) =>
    sets.flatMap((offsets, row) => offsets.map((offset) => `${kind}:${row}:${offset}`)),
  );
  return [...bans, ...never.map(String)].sort().join(' ');
}

/** The design at a `time` from 0 to 1, without its film. Between the two, the frames must match. */
export function frameAt<D extends Design>(design: D, time: number): D {
  if (!design.film) return design;
  if (time === 1) return design.film.last as D;
  if (time === 0) return { ...design, film: undefined };
  return (design.page === 'playground' ? polygonAt(design, time) : mapsAt(design, time)) as D;
}

/** Degrees, counter-clockwise: how far each vertex or map turns from the first frame to the last. */
export function turnsOnTheWay(design: Design): number[] {
  if (design.page === 'playground') {
    const first = eachOf(design, 'turn');
    return eachOf(design.film!.last, 'turn').map((turn, i) => turn - first[i]!);
  }
  const { last, extraTurns } = design.film!;
  return last.maps.map((map, i) => shortestTurn(design.maps[i] ?? map, map) + (extraTurns[i] ?? 0));
}

/** Degrees, above −180 and up to 180. */
export function shortestTurn(from: AffineMap, to: AffineMap): number {
  const turn = partsOf(to).turn - partsOf(from).turn;
  return turn - 360 * Math.ceil((turn - 180) / 360 - ROUNDING);
}

/** Whether the last frame is the first one's game again, so that a loop can go round and round. */
export function endsAsItBegins(design: Design): boolean {
  const [first, last] = [design, design.film!.last].map((frame) => {
    const game = gameOf(frame);
    return [...(mapsOf(game)?.flat() ?? numbersOfJumps(frame)), ...sharesOf(frame)];
  });
  return first!.every((value, i) => Math.abs(value - last![i]!) < ROUNDING);
}

function numbersOfJumps(design: Design): number[] {
  const { vertices = [], settings } = gameOf(design);
  return [settings?.jumpLength ?? 0, ...vertices.flatMap(({ x, y }) => [x, y])];
}

/** A setting's value at every vertex. */
export function eachOf(design: PolygonDesign, key: 'r' | 'turn'): readonly number[] {
  const values = design[key] ?? { r: 0.5, turn: 0 }[key];
  return typeof values === 'number' ? Array<number>(moveCountOf(design)).fill(values) : values;
}

/** One number, if all vertices have the same. */
export function forAll(values: readonly number[]): number | readonly number[] {
  return values.every((value) => value === values[0]) ? values[0]! : values;
}

/** The map with these parts, shifted so that its copy of the frame has this center. */
export function placed(parts: MapParts, frame: Bounds, center: Point): AffineMap {
  const { x, y } = centerOfCopy(mapOfParts({ ...parts, shiftX: 0, shiftY: 0 }), frame);
  return mapOfParts({ ...parts, shiftX: center.x - x, shiftY: center.y - y });
}

export function centerOfCopy(map: AffineMap, frame: Bounds): Point {
  return applyMap(map, centerOf(cornersOf(frame)));
}

function polygonAt(first: PolygonDesign, time: number): PolygonDesign {
  const { last } = first.film!;
  const lastCorners = cornersOfDesign(last);
  return {
    ...first,
    film: undefined,
    corners:
      first.corners === last.corners
        ? first.corners
        : cornersOfDesign(first).map((corner, i) => between(corner, lastCorners[i]!, time)),
    r: forAll(mixEach(eachOf(first, 'r'), eachOf(last, 'r'), time)),
    turn: forAll(mixEach(eachOf(first, 'turn'), eachOf(last, 'turn'), time)),
    jumpLength:
      first.jumpLength === undefined ? undefined : mix(first.jumpLength, last.jumpLength!, time),
    weights: weightsAt(first, last, time, first.weights),
  };
}

/** Each copy's center moves in a straight line, while the copy turns and grows about it. */
function mapsAt(first: MapDesign, time: number): MapDesign {
  const { last } = first.film!;
  const turns = turnsOnTheWay(first);
  const frame = mixAll(first.frame, last.frame, time);
  const maps = first.maps.map((from, i) => {
    const [to, parts] = [last.maps[i]!, partsOf(from)];
    return placed(
      mixAll(parts, { ...partsOf(to), turn: parts.turn + turns[i]! }, time),
      frame,
      between(centerOfCopy(from, first.frame), centerOfCopy(to, last.frame), time),
    );
  });
  const weights = weightsAt(first, last, time, first.weights);
  return { ...first, film: undefined, maps, frame, weights };
}

/** Weights that both frames set in the same way are `kept`. Others glide as chances. */
function weightsAt<W>(first: Design, last: Design, time: number, kept: W): W | number[] {
  return String(first.weights) === String(last.weights)
    ? kept
    : mixEach(sharesOf(first), sharesOf(last), time);
}

export function sharesOf(design: Design): number[] {
  const { weights } = gameOf(design);
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

function mix(from: number, to: number, time: number): number {
  return from + (to - from) * time;
}

function mixEach(from: readonly number[], to: readonly number[], time: number): number[] {
  return from.map((value, i) => mix(value, to[i]!, time));
}

function mixAll<T extends Record<keyof T, number>>(from: T, to: T, time: number): T {
  const keys = Object.keys(from) as (keyof T)[];
  return Object.fromEntries(keys.map((key) => [key, mix(from[key], to[key], time)])) as T;
}
