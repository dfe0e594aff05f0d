import { range } from 'd3-array';
import { between, type Point } from '../engine';

export const LEAF_NAMES = ['maple', 'birch'] as const;
export type LeafName = (typeof LEAF_NAMES)[number];

/** A smaller copy of a leaf, laid on it. */
export interface LeafCopy {
  readonly size: number;
  /** Where its (0, 0) lies. */
  readonly foot: Point;
  /** Degrees, counter-clockwise. */
  readonly turn: number;
}

/** A leaf that stands upright near (0, 0), with its tip at (0, 1). */
export interface Leaf {
  readonly edge: readonly Point[];
  /** Lines. The first runs from the end of the stalk to the tip. */
  readonly veins: readonly (readonly Point[])[];
  /** Copies that nearly cover it: the left one, the right one, and last the one at its tip. */
  readonly cover: readonly LeafCopy[];
}

const POINTS_PER_CURVE = 8;

/** Points along the Bézier curve with these controls, given as x, y, x, y, … */
function curve(numbers: readonly number[]): Point[] {
  const controls = range(0, numbers.length, 2).map((i) => ({ x: numbers[i]!, y: numbers[i + 1]! }));
  const pointAt = (points: readonly Point[], share: number): Point =>
    points.length === 1
      ? points[0]!
      : pointAt(
          points.slice(1).map((point, i) => between(points[i]!, point, share)),
          share,
        );
  return range(POINTS_PER_CURVE + 1).map((i) => pointAt(controls, i / POINTS_PER_CURVE));
}

const mirrored = (line: readonly Point[]): Point[] => line.map(({ x, y }) => ({ x: -x, y }));

/** From its right half: the curves from each tooth to the next, beginning at the tip. */
function edgeOf(teeth: readonly (readonly number[])[]): Point[] {
  const half = teeth.flatMap((tooth, i) =>
    curve([...(teeth[i - 1]?.slice(-2) ?? [0, 1]), ...tooth]).slice(1),
  );
  return [{ x: 0, y: 1 }, ...half, ...mirrored(half).reverse().slice(1)];
}

function veinsOf(stalkEnd: number, onTheRight: readonly (readonly number[])[]): Point[][] {
  const midrib = [
    { x: 0, y: stalkEnd },
    { x: 0, y: 0.94 },
  ];
  return [midrib, ...onTheRight.map(curve).flatMap((vein) => [vein, mirrored(vein)])];
}

const pair = (size: number, { x, y }: Point, turn: number): LeafCopy[] => [
  { size, foot: { x: -x, y }, turn },
  { size, foot: { x, y }, turn: -turn },
];

const upright = (size: number, y: number): LeafCopy => ({ size, foot: { x: 0, y }, turn: 0 });

/** Released tasks are made of these edges and covers, so they never change. */
export const LEAVES: Readonly<Record<LeafName, Leaf>> = {
  maple: {
    edge: edgeOf([
      [0.04, 0.88, 0.09, 0.77, 0.19, 0.81],
      [0.15, 0.7, 0.19, 0.63, 0.34, 0.67],
      [0.27, 0.55, 0.13, 0.38, 0.35, 0.48],
      [0.35, 0.39, 0.5, 0.37, 0.62, 0.4],
      [0.54, 0.31, 0.45, 0.19, 0.55, 0.12],
      [0.4, 0.1, 0.4, 0.02, 0.49, -0.1],
      [0.36, -0.07, 0.26, -0.07, 0.19, -0.18],
      [0.16, -0.06, 0.08, 0.04, 0, 0.05],
    ]),
    veins: veinsOf(-0.24, [
      [0, 0.07, 0.28, 0.2, 0.56, 0.365],
      [0, 0.07, 0.22, 0.06, 0.44, -0.065],
      [0, 0.42, 0.13, 0.55, 0.29, 0.635],
      [0, 0.63, 0.06, 0.72, 0.15, 0.775],
      [0.2, 0.17, 0.29, 0.29, 0.325, 0.42],
      [0.26, 0.2, 0.37, 0.19, 0.48, 0.14],
    ]),
    cover: [...pair(0.6, { x: 0.1, y: 0.1 }, 60), upright(0.6, 0.08), upright(0.55, 0.45)],
  },
  birch: {
    edge: edgeOf([
      [0.015, 0.93, 0.04, 0.83, 0.092, 0.855],
      [0.08, 0.79, 0.085, 0.76, 0.123, 0.807],
      [0.115, 0.72, 0.12, 0.68, 0.164, 0.742],
      [0.16, 0.63, 0.15, 0.58, 0.219, 0.656],
      [0.21, 0.53, 0.2, 0.46, 0.292, 0.542],
      [0.28, 0.4, 0.26, 0.32, 0.389, 0.389],
      [0.36, 0.3, 0.31, 0.22, 0.36, 0.2],
      [0.3, 0.14, 0.28, 0.1, 0.32, 0.07],
      [0.25, 0.04, 0.21, 0, 0.22, -0.04],
      [0.14, -0.07, 0.05, -0.06, 0, 0],
    ]),
    veins: veinsOf(-0.2, [
      [0, 0.02, 0.14, 0.03, 0.27, 0.07],
      [0, 0.04, 0.17, 0.16, 0.34, 0.335],
      [0, 0.27, 0.13, 0.36, 0.25, 0.48],
      [0, 0.45, 0.09, 0.52, 0.175, 0.6],
      [0, 0.59, 0.06, 0.64, 0.125, 0.695],
      [0, 0.7, 0.04, 0.73, 0.085, 0.77],
    ]),
    cover: [...pair(0.55, { x: 0, y: 0 }, 45), upright(0.75, 0.25)],
  },
};
