import { expect, test } from 'vitest';
import { boundsOf, dotsOf, regularGame } from '../../src/engine';
import { colorPixels } from '../../src/render/color-pixels';
import { PixelCounts } from '../../src/render/pixel-counts';
import { takeSteps } from '../../src/render/frame-budget';
import { halfwayHits, shareOfMost } from '../../src/render/tone';

const game = regularGame(4, { weights: [1, 2, 3, 4] });
const source = dotsOf({ game, seed: 1, start: { x: 0, y: 0 } });
const COLORS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [9, 9, 9],
];
const spec = {
  surface: { width: 2, height: 2, pixelRatio: 1, bounds: boundsOf(game.corners) },
  colors: { plain: [0, 0, 0], byMove: COLORS, rollsBack: 1, boldness: 1 },
};

function counted(...ranges) {
  const counts = new PixelCounts(spec);
  for (const [first, end, sign] of ranges) counts.add(source(first), first, end, sign);
  return counts;
}

test('counts made in parts, or with dots taken out again, equal counts made at once', () => {
  const { buffers } = counted([0, 9000]);
  expect(counted([0, 3000], [3000, 9000]).buffers).toEqual(buffers);
  expect(counted([0, 9005], [9000, 9005, -1]).buffers).toEqual(buffers);
});

test('each quarter gets its vertex’s color, more opaque where its weight is greater', () => {
  const counts = counted([0, 200_000]);
  const rgba = new Uint8ClampedArray(16);
  takeSteps(colorPixels(counts, counts.grid.summarize(), rgba));
  const byVertex = [0, 2, 3, 1].map((pixel) => [...rgba.subarray(4 * pixel, 4 * pixel + 4)]);
  expect(byVertex.map((pixel) => pixel.slice(0, 3))).toEqual(COLORS);
  expect(
    byVertex.every((pixel, i) => pixel[3] > (byVertex[i - 1]?.[3] ?? 0) && pixel[3] < 255),
  ).toBe(true);
});

test.each(['linear', 'root', 'log'])(
  'the middle of the %s legend is where its curve reaches a half',
  (curve) => {
    expect([1, halfwayHits(curve, 900), 900].map(shareOfMost(curve, 900))).toEqual([
      0,
      expect.closeTo(0.5),
      1,
    ]);
  },
);

test.each([
  ['a line gets a second row of pixels', [0, 1, 1], 2],
  ['the triangle gets none', [1, 1, 1], 1],
])('%s', (_, weights, paintedPerHit) => {
  const bounds = { left: -1.1, right: 1.1, bottom: -1.101, top: 1.099 };
  const counts = new PixelCounts({
    ...spec,
    surface: { width: 400, height: 400, pixelRatio: 1, bounds },
  });
  counts.add(
    dotsOf({ game: regularGame(3, { weights }), seed: 1, start: { x: 0, y: 0 } }, 100)(),
    0,
    200_000,
  );
  const summary = counts.grid.summarize();
  const rgba = new Uint8ClampedArray(4 * 400 * 400);
  takeSteps(colorPixels(counts, summary, rgba));
  const painted = rgba.filter((alpha, i) => i % 4 === 3 && alpha > 0).length;
  expect(painted / summary.cellsHit).toBeCloseTo(paintedPerHit, 1);
});
