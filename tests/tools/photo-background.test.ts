import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { clearBackground } from '../../src/tools/editor/photo-background';

const SIDE = 20;

/** How many pixels are still opaque, and how many have gone. */
function cleared(colorAt) {
  const pixels = range(SIDE ** 2).flatMap((i) => [...colorAt(i % SIDE, Math.floor(i / SIDE)), 255]);
  const data = Uint8ClampedArray.from(pixels);
  clearBackground({ data, width: SIDE, height: SIDE });
  return [255, 0].map((alpha) => data.filter((value, i) => i % 4 === 3 && value === alpha).length);
}

test('unevenly lit paper goes, and the leaf on it stays', () => {
  const isLeaf = (x, y) => x >= 5 && x < 15 && y >= 5 && y < 15;
  expect(cleared((x, y) => (isLeaf(x, y) ? [60, 130, 50] : [220 + x, 220 + x, 210 + y]))).toEqual([
    100, 300,
  ]);
});

test('a busy photo, and one of a single color, stay whole', () => {
  expect(cleared((x, y) => [12 * x, 12 * y, 0])).toEqual([400, 0]);
  expect(cleared(() => [60, 130, 50])).toEqual([400, 0]);
});
