import { expect, test } from 'vitest';
import {
  boundsOf,
  dotsOf,
  HitGrid,
  OFF_GRID,
  readDots,
  regularGame,
  stillCloud,
} from '../../src/engine';
import { deviations, ORIGIN } from './games';

test('add counts rows from the top, and leaves out dots that are off the grid or not finite', () => {
  const grid = new HitGrid(2, 2, { left: 0, right: 2, bottom: 0, top: 2 });
  const dots = [
    [0.5, 1.5],
    [1.5, 0.5],
    [1.9, 0.1],
    [-0.5, 1],
    [2.5, 1],
    [NaN, 1],
    [1, Infinity],
  ];
  grid.add(stillCloud(dots.map(([x, y]) => ({ x, y })))()(dots.length));
  expect([...grid.hits]).toEqual([1, 0, 0, 2]);
  expect([...grid.cells.subarray(0, dots.length)]).toEqual([0, 3, 3, ...Array(4).fill(OFF_GRID)]);
  expect(grid.summarize()).toEqual({ total: 3, most: 2, cellsHit: 2 });
});

test('the square fills evenly', () => {
  const game = regularGame(4);
  const grid = new HitGrid(16, 16, boundsOf(game.corners));
  readDots(dotsOf({ game, seed: 1, start: ORIGIN })(), 500_000, (batch) => grid.add(batch));
  expect(
    Math.max(...[...grid.hits].map((hits) => deviations(hits, 500_000, 1 / 256))),
  ).toBeLessThan(4.5);
});
