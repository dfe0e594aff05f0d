import { stretchOf, type AffineMap } from '../engine';
import { letterOf } from './names';
import { listOf } from './numbers';

const MOST_NAMED = 6;

/** "Map A does not shrink", or nothing if all maps shrink. */
export function describeStretching(maps: readonly AffineMap[]): string | undefined {
  const names = [...maps.keys()].filter((i) => stretchOf(maps[i]!) > 1 - 1e-9).map(letterOf);
  if (names.length === 0) return undefined;
  if (names.length === 1) return `Map ${names[0]!} does not shrink`;
  return `${names.length > MOST_NAMED ? `${names.length} maps` : `Maps ${listOf(names, 'and')}`} do not shrink`;
}
