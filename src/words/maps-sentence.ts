import { partsOf, stretchOf, type AffineMap } from '../engine';
import { letterOf } from './names';
import { countOf, formatNumber, formatPercent, formatPoint, listOf } from './numbers';

const MOST_NAMED = 6;

/** "Map A does not shrink", or nothing if all maps shrink. */
export function describeStretching(maps: readonly AffineMap[]): string | undefined {
  const names = [...maps.keys()].filter((i) => stretchOf(maps[i]!) > 1 - 1e-9).map(letterOf);
  if (names.length === 0) return undefined;
  if (names.length === 1) return `Map ${names[0]!} does not shrink`;
  return `${names.length > MOST_NAMED ? `${names.length} maps` : `Maps ${listOf(names, 'and')}`} do not shrink`;
}

/** Below this, a number counts as zero in words. */
const SLIGHT = 0.005;

export function describeMap(map: AffineMap, index: number): string {
  const [a, b, c, d, e, f] = map;
  const { scaleX, scaleY, shear, turn } = partsOf(map);
  // A map that keeps one side level or upright is described without a turn, as the eye sees it.
  const isUpright = Math.abs(b) < SLIGHT || Math.abs(c) < SLIGHT;
  const [width, height] = isUpright ? [a, d] : [scaleX, scaleY];
  const isHalfTurn = width < -SLIGHT && height < -SLIGHT;
  const changes = [
    (isHalfTurn || !isUpright) && `turned ${isHalfTurn ? 180 : formatNumber(turn)}°`,
    !isHalfTurn && Math.min(width, height) < -SLIGHT && 'flipped',
    Math.abs(isUpright ? b + c : shear) >= SLIGHT && 'sheared',
  ].filter((change) => change !== false);
  const size = `${formatPercent(Math.abs(width), 0)} as wide and ${formatPercent(Math.abs(height), 0)} as tall`;
  const place = formatPoint({ x: e, y: f });
  return `${letterOf(index)} is ${[size, ...changes].join(', ')}. The frame’s lower left corner goes to ${place}.`;
}

const MOST_DESCRIBED = 10;

export function describeMaps(maps: readonly AffineMap[]): string {
  const opening = `The picture of a system of ${countOf(maps.length, 'map')}, each drawn as a copy of the frame.`;
  const rest = maps.length > MOST_DESCRIBED ? ['Select any other map to hear it.'] : [];
  return [opening, ...maps.slice(0, MOST_DESCRIBED).map(describeMap), ...rest].join(' ');
}
