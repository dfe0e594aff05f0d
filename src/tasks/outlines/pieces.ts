// The geometry of outlines that are laid on a picture's copies.
import {
  applyMap,
  compose,
  distance,
  IDENTITY,
  towardVertex,
  type AffineMap,
  type Point,
} from '../../engine';

/** How an outline lies. Its size and its slant are its copy's, and cannot be changed. */
export interface Piece {
  /** Where the shape's pivot has gone. */
  readonly at: Point;
  /** Degrees, counter-clockwise from upright. */
  readonly turn: number;
  /** Left for right, before the turn. */
  readonly isFlipped: boolean;
}

/** One for each copy. */
export type Pieces = readonly Piece[];

/** What a reader may do with an outline, besides moving it. */
export interface Freedom {
  /** Degrees for one press. Without it, outlines do not turn. */
  readonly turnStep?: number | undefined;
  readonly canFlip?: boolean | undefined;
}

const ORIGIN = { x: 0, y: 0 };

const mirrorIf = (isFlipped: boolean): AffineMap => (isFlipped ? [-1, 0, 0, 1, 0, 0] : IDENTITY);
const turnBy = (degrees: number): AffineMap => towardVertex(ORIGIN, 1, degrees);
const shiftBy = ({ x, y }: Point, sign = 1): AffineMap => [1, 0, 0, 1, sign * x, sign * y];

/** Lays down a shape that stands upright with its pivot at the origin. */
export function layDown({ at, turn, isFlipped }: Piece): AffineMap {
  return [shiftBy(at), turnBy(turn), mirrorIf(isFlipped)].reduce(compose);
}

/** How the outline of a map's own copy lies. */
export function pieceOf(map: AffineMap, pivot: Point): Piece {
  const [a, b, c, d] = map;
  const turn = (180 * Math.atan2(-b, d)) / Math.PI;
  return { at: applyMap(map, pivot), turn, isFlipped: a * d - b * c < 0 };
}

/** The map that the outline of `cutFor`'s copy stands for, as it now lies. */
export function mapOfPiece(piece: Piece, cutFor: AffineMap, pivot: Point): AffineMap {
  const { at, turn, isFlipped } = pieceOf(cutFor, pivot);
  const pickUp = [mirrorIf(isFlipped), turnBy(-turn), shiftBy(at, -1)];
  return [layDown(piece), ...pickUp, cutFor].reduce(compose);
}

/** Whether two maps put each point of a shape within `reach` of the same place. */
export function agreeOn(
  shape: readonly Point[],
  one: AffineMap,
  other: AffineMap,
  reach: number,
): boolean {
  return shape.every((point) => distance(applyMap(one, point), applyMap(other, point)) <= reach);
}

/** The turns and flips that leave a regular polygon about the origin as it is. */
export function symmetriesOfPolygon(n: number): AffineMap[] {
  return Array.from({ length: n }, (_, i) => (360 * i) / n).flatMap((turn) =>
    [false, true].map((isFlipped) => layDown({ at: ORIGIN, turn, isFlipped })),
  );
}

/** The same turn in degrees from −180 up to 180. */
export function withinHalfTurn(degrees: number): number {
  return (((degrees % 360) + 540) % 360) - 180;
}
