import { expect, test } from 'vitest';
import { dotsOf, mapGame, OPENING_ROLLS } from '../../src/engine';
import { DEFAULT_MAPS, usualRun } from '../../src/model/setup';
import { cropToDots } from '../../src/render/crop';

/** 400 pixels to the unit. */
const BOARD = {
  width: 1200,
  height: 800,
  pixelRatio: 1,
  bounds: { left: -1, right: 2, bottom: -0.5, top: 1.5 },
};

const cropped = (maps, count = 1000) =>
  cropToDots(BOARD, { source: dotsOf(usualRun(mapGame(maps)), OPENING_ROLLS), count });

test('the triangle in the unit square keeps a border of 3%', () => {
  const { width, height, bounds } = cropped(DEFAULT_MAPS.maps);
  for (const side of [width, height]) expect(Math.abs(side - 424)).toBeLessThan(3);
  expect(bounds.left).toBeCloseTo(-0.03, 2);
  expect(bounds.top).toBeCloseTo(1.03, 2);
});

test('a point gets a small square, and an empty board stays whole', () => {
  expect(cropped([[0.5, 0, 0, 0.5, 0, 0]])).toMatchObject({ width: 80, height: 80 });
  expect(cropped(DEFAULT_MAPS.maps, 0)).toBe(BOARD);
});
