import { partsOf, stretchOf, type AffineMap } from '../engine';
import { letterOf } from './names';
import { formatNumber, formatPercent, listOf } from './numbers';

const MOST_NAMED = 6;

/** "Map A does not shrink", or nothing if all maps shrink. */
export function describeStretching(maps: readonly AffineMap[]): string | undefined {
  const names = [...maps.keys()].filter((i) => stretchOf(maps[i]!) > 1 - 1e-9).map(letterOf);
  if (names.length === 0) return undefined;
  if (names.length === 1) return `Map ${names[0]!} does not shrink`;
  return `${names.length > MOST_NAMED ? `${names.length} maps` : `Maps ${listOf(names, 'and')}`} do not shrink`;
}

export function describeMap(map: AffineMap, index: number): string {
  const { scaleX, scaleY, shear, turn } = partsOf(map);
  const changes = [
    Math.abs(turn) >= 0.5 && `turned ${formatNumber(turn)}°`,
    scaleY < -0.005 && 'flipped',
    Math.abs(shear) >= 0.005 && 'sheared',
  ].filter((change) => change !== false);
  const size = `${formatPercent(scaleX, 0)} as wide and ${formatPercent(Math.abs(scaleY), 0)} as tall`;
  const place = `(${formatNumber(map[4], 2)}, ${formatNumber(map[5], 2)})`;
  return `${letterOf(index)} is ${[size, ...changes].join(', ')}, with its first corner at ${place}.`;
}
