import { range } from 'd3-array';
import {
  between,
  centerOf,
  distance,
  midpointsOf,
  renameRolls,
  type Offsets,
  type Point,
} from '../../engine';
import { cornersOfDesign, type PolygonDesign } from '../../model/setup';
import { tidy } from '../../notation/write-number';

type PerVertex = 'r' | 'turn' | 'weights';

const PLAIN = { r: 0.5, turn: 0, weights: 1 };

export function vertexCountOf({ corners, midpoints, center }: PolygonDesign): number {
  return (
    (typeof corners === 'number' ? corners : corners.length) * (midpoints ? 2 : 1) +
    (center ? 1 : 0)
  );
}

export function valuesOf(design: PolygonDesign, key: PerVertex): readonly number[] {
  const values = design[key] ?? PLAIN[key];
  return typeof values === 'number' ? Array<number>(vertexCountOf(design)).fill(values) : values;
}

export function isMixed(design: PolygonDesign, key: PerVertex): boolean {
  return new Set(valuesOf(design, key)).size > 1;
}

/** Values that are all the same become one value for all, which keeps links short. */
export function withValues(
  design: PolygonDesign,
  key: PerVertex,
  values: readonly number[],
): PolygonDesign {
  const isUniform = values.every((value) => value === values[0]);
  if (key === 'weights')
    return { ...design, weights: isUniform && values[0] === 1 ? undefined : values };
  return { ...design, [key]: isUniform ? values[0] : values };
}

/** A name for each vertex, in letter order, that does not depend on the other vertices. */
function rolesOf(design: PolygonDesign, formerOf = (corner: number): number => corner): string[] {
  const corners = range(cornersOfDesign(design).length).map(formerOf);
  return [
    ...corners.map((corner) => `corner-${corner}`),
    ...(design.midpoints ? corners.map((corner) => `midpoint-${corner}`) : []),
    ...(design.center ? ['center'] : []),
  ];
}

/**
 * Changes which vertices there are. `formerOf` says which corner each one was. A vertex with no
 * former self is like A, and offsets and vertices that no longer exist leave the rule.
 */
export function reshape(
  design: PolygonDesign,
  change: Partial<PolygonDesign>,
  formerOf?: (corner: number) => number,
): PolygonDesign {
  const oldRoles = rolesOf(design);
  const roles = rolesOf({ ...design, ...change }, formerOf);
  const n = roles.length;
  const { forbid = [], afterRepeat = [], afterOffset = [] } = design.rule ?? {};
  const fit = (offsets: Offsets = []): Offsets => offsets.filter((offset) => offset < n);
  const table = Array.from({ length: afterOffset.length > 0 ? n : 0 }, (_, row) =>
    fit(afterOffset[row]),
  );
  const never = renameRolls(design.rule ?? {}, (vertex) => roles.indexOf(oldRoles[vertex]!));
  let next: PolygonDesign = {
    ...design,
    ...change,
    rule: { forbid: forbid.map(fit), afterRepeat: fit(afterRepeat), afterOffset: table, never },
  };
  for (const key of ['r', 'turn', 'weights'] as const) {
    const old = valuesOf(design, key);
    next = withValues(
      next,
      key,
      roles.map((role) => old[oldRoles.indexOf(role)] ?? old[0]!),
    );
  }
  return next;
}

export function moveCorner(design: PolygonDesign, corner: number, to: Point): PolygonDesign {
  return { ...design, corners: tidied(cornersOfDesign(design)).with(corner, to) };
}

export function removeCorner(design: PolygonDesign, corner: number): PolygonDesign {
  const corners = tidied(cornersOfDesign(design)).toSpliced(corner, 1);
  return reshape(design, { corners }, (vertex) => (vertex < corner ? vertex : vertex + 1));
}

/** Side i runs from corner i to the next. Among equals, the last. */
export function longestSideOf(corners: readonly Point[]): number {
  const lengths = corners.map((corner, i) =>
    tidy(distance(corner, corners[(i + 1) % corners.length]!), 3),
  );
  return lengths.lastIndexOf(Math.max(...lengths));
}

/** A little outside the middle of the longest side. */
export function addCorner(design: PolygonDesign): PolygonDesign {
  const corners = cornersOfDesign(design);
  const side = longestSideOf(corners);
  const added = between(centerOf(corners), midpointsOf(corners)[side]!, 1 + 1 / corners.length);
  return reshape(design, { corners: tidied(corners.toSpliced(side + 1, 0, added)) }, (vertex) =>
    vertex > side ? vertex - 1 : vertex,
  );
}

/** Rounded, to keep links short. */
function tidied(corners: readonly Point[]): Point[] {
  return corners.map(({ x, y }) => ({ x: tidy(x, 6), y: tidy(y, 6) }));
}
