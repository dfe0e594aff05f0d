import { mean, sum } from 'd3-array';
import {
  applyMap,
  areaOf,
  behaviorOf,
  between,
  cornersOf,
  distance,
  isInside,
  renameRolls,
  type AffineMap,
  type Point,
} from '../../engine';
import { frameFor } from '../../formats/read-maps';
import { gameOfMaps, usualRun, type MapDesign } from '../../model/setup';

export function withMap(design: MapDesign, index: number, map: AffineMap): MapDesign {
  return { ...design, maps: design.maps.with(index, map) };
}

/** Among typed weights, the new map gets the average. */
export function addMap(design: MapDesign, map: AffineMap): MapDesign {
  const { maps, weights } = design;
  if (typeof weights === 'string') return { ...design, maps: [...maps, map] };
  const average = mean(weights) ?? 1;
  return { ...design, maps: [...maps, map], weights: [...weights, Number(average.toPrecision(3))] };
}

export function removeMap(design: MapDesign, index: number): MapDesign {
  const weights =
    typeof design.weights === 'string' ? design.weights : design.weights.toSpliced(index, 1);
  const isUsable = typeof weights === 'string' || weights.some((weight) => weight > 0);
  const never = renameRolls(design.rule ?? {}, (map) =>
    map === index ? -1 : map - Number(map > index),
  );
  return {
    ...design,
    maps: design.maps.toSpliced(index, 1),
    weights: isUsable ? weights : 'area',
    rule: { never },
  };
}

/** How often each map comes up, to four digits. */
export function chancesOf(design: MapDesign): number[] {
  const { weights } = gameOfMaps(design);
  const total = sum(weights);
  return weights.map((weight) => Number((weight / total).toPrecision(4)));
}

/** With a frame around its picture, if it has one. */
export function reframed(design: MapDesign): MapDesign {
  const { maps, weights } = design;
  const settles = behaviorOf(usualRun(gameOfMaps({ maps, weights }))) === 'settles';
  return settles ? { ...design, frame: frameFor({ maps, weights }) } : design;
}

export function outlineOf(map: AffineMap, { frame }: Pick<MapDesign, 'frame'>): Point[] {
  return cornersOf(frame).map((corner) => applyMap(map, corner));
}

/** The smallest map whose copy holds a point, or passes within `reach` of it. */
export function mapAt(design: MapDesign, point: Point, reach: number): number | undefined {
  const isThere = (map: AffineMap): boolean => {
    const outline = outlineOf(map, design);
    const isNearSide = outline.some(
      (corner, i) => distanceToSide(point, corner, outline[(i + 1) % 4]!) <= reach,
    );
    return isNearSide || (areaOf(map) > 1e-9 && isInside(point, outline));
  };
  return bySize(design).findLast((index) => isThere(design.maps[index]!));
}

/** Indexes from the largest map to the smallest, which is the order to stack them in. */
export function bySize({ maps }: MapDesign): number[] {
  return [...maps.keys()].sort((a, b) => areaOf(maps[b]!) - areaOf(maps[a]!));
}

function distanceToSide(point: Point, p: Point, q: Point): number {
  const share =
    ((point.x - p.x) * (q.x - p.x) + (point.y - p.y) * (q.y - p.y)) / distance(p, q) ** 2 || 0;
  return distance(point, between(p, q, Math.max(0, Math.min(1, share))));
}
