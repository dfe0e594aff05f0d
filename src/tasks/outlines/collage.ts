// The geometry of a leaf that is covered with copies of itself.
import { range } from 'd3-array';
import { polygonContains } from 'd3-polygon';
import {
  applyMap,
  boundsOf,
  compose,
  distance,
  towardVertex,
  type AffineMap,
  type Point,
} from '../../engine';
import type { Leaf } from '../../model/leaves';
import { layDown, type Piece, type Pieces, withinHalfTurn } from './pieces';

/** The point of a leaf by which its copies are held. On the board it is the origin. */
const MIDDLE = { x: 0, y: 0.35 };
const ORIGIN = { x: 0, y: 0 };

/** In the leaf's units, and in degrees: an outline this near to a place settles into it. */
const PULL = { distance: 0.13, turn: 16 };

/** In the leaf's units: the spacing of the points by which areas are measured. */
const SPACING = 0.03;

export interface Collage extends Pick<Leaf, 'edge' | 'veins'> {
  /** One good way for the outlines to lie. */
  readonly places: Pieces;
  readonly mapsOf: (pieces: Pieces) => AffineMap[];
  /** The places that an outline is the right size for. */
  readonly placesFor: (outline: number) => number[];
  /** For each outline, the place that it has settled into, or −1. */
  readonly takenBy: (pieces: Pieces) => number[];
  readonly settled: (pieces: Pieces) => Pieces;
  /** Points of the leaf that no outline covers, and the share that is covered, in whole hundredths. */
  readonly coverOf: (pieces: Pieces) => { bare: Point[]; share: number };
  /** For each outline, the share of it that lies off the leaf. */
  readonly overhangsOf: (pieces: Pieces) => number[];
}

/** Degrees from −180 to 180, counter-clockwise. */
export function turnBetween(from: Piece, to: Piece): number {
  return withinHalfTurn(to.turn - from.turn);
}

/** `lean` is in degrees, counter-clockwise. */
export function collageOf(leaf: Leaf, lean: number): Collage {
  const ontoBoard = compose(towardVertex(ORIGIN, 1, lean), [1, 0, 0, 1, -MIDDLE.x, -MIDDLE.y]);
  const onBoard = (line: readonly Point[]): Point[] =>
    line.map((point) => applyMap(ontoBoard, point));
  const edge = onBoard(leaf.edge);
  const sizes = leaf.cover.map(({ size }) => size);
  const places = leaf.cover.map(({ size, foot, turn }) => {
    const middle = applyMap(layDown({ at: foot, turn, isFlipped: false }), {
      x: size * MIDDLE.x,
      y: size * MIDDLE.y,
    });
    return { at: applyMap(ontoBoard, middle), turn: turn + lean, isFlipped: false };
  });
  const polygon = edge.map(({ x, y }): [number, number] => [x, y]);
  const isOnLeaf = ({ x, y }: Point): boolean => polygonContains(polygon, [x, y]);
  const { left, right, bottom, top } = boundsOf(edge);
  const points = range(bottom, top, SPACING)
    .flatMap((y) => range(left, right, SPACING).map((x) => ({ x, y })))
    .filter(isOnLeaf);

  const mapsOf = (pieces: Pieces): AffineMap[] =>
    pieces.map((piece, i) => compose(layDown(piece), towardVertex(ORIGIN, sizes[i]!, -lean)));
  const placesFor = (outline: number): number[] =>
    range(places.length).filter((place) => sizes[place] === sizes[outline]);
  const takenBy = (pieces: Pieces): number[] =>
    pieces
      .map(
        (piece, i) =>
          placesFor(i).find(
            (place) =>
              distance(piece.at, places[place]!.at) <= PULL.distance &&
              Math.abs(turnBetween(piece, places[place]!)) <= PULL.turn,
          ) ?? -1,
      )
      .map((place, i, all) => (all.indexOf(place) === i ? place : -1));

  return {
    edge,
    veins: leaf.veins.map(onBoard),
    ...{ places, mapsOf, placesFor, takenBy },
    settled: (pieces) => takenBy(pieces).map((place, i) => places[place] ?? pieces[i]!),
    coverOf(pieces) {
      const backward = pieces.map(({ at, turn }, i) =>
        compose(towardVertex(ORIGIN, 1 / sizes[i]!, lean - turn), [1, 0, 0, 1, -at.x, -at.y]),
      );
      const bare = points.filter(
        (point) => !backward.some((map) => isOnLeaf(applyMap(map, point))),
      );
      return { bare, share: Math.floor(100 * (1 - bare.length / points.length)) / 100 };
    },
    overhangsOf: (pieces) =>
      mapsOf(pieces).map(
        (map) => points.filter((point) => !isOnLeaf(applyMap(map, point))).length / points.length,
      ),
  };
}
