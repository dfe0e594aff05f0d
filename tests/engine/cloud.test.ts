import { expect, test } from 'vitest';
import {
  addressNear,
  boundsOf,
  cellAt,
  copiesOfCloud,
  densityMap,
  isInside,
  lastDotsOfShortGames,
  listDots,
  polygonGame,
  regularGame,
  scatter,
  thin,
} from '../../src/engine';
import { deviations, ORIGIN } from './games';

const triangle = regularGame(3);
const corner = polygonGame([ORIGIN, { x: 8, y: 0 }, { x: 0, y: 8 }]);

test('scatter fills a polygon evenly', () => {
  const cloud = scatter(corner.corners, 8000, 1);
  expect(cloud.filter(({ x, y }) => x < 0 || y < 0 || x + y > 8)).toEqual([]);
  expect(deviations(cloud.filter(({ x }) => x > 4).length, 8000, 1 / 4)).toBeLessThan(4);
});

test('three rounds of the density map give the odd entries of Pascal’s triangle', () => {
  const places = densityMap(corner, [ORIGIN], 3).map(({ x, y }) => [x, y].join());
  const odd = [...Array(64).keys()].map((i) => [i >> 3, i & 7]).filter(([x, y]) => (x & y) === 0);
  expect(places.toSorted()).toEqual(odd.map(String).toSorted());
});

test('copiesOfCloud catches each copy part of the way through its jump', () => {
  expect(listDots(copiesOfCloud(corner, [ORIGIN], [1, 2], 0.5), 2)).toEqual([
    { x: 2, y: 0 },
    { x: 0, y: 2 },
  ]);
});

test('thin takes dots from the whole length of a cloud', () => {
  expect(thin([0, 1, 2, 3, 4, 5], 3)).toEqual([0, 2, 4]);
});

test('the last dots of short games lie on the attractor and spread over it evenly', () => {
  const dots = listDots(lastDotsOfShortGames(triangle, 1, boundsOf(triangle.corners)), 2700);
  const addresses = dots.map((dot) => addressNear(triangle, dot, 8));
  expect(dots.filter((dot, i) => !isInside(dot, cellAt(triangle, addresses[i])))).toEqual([]);
  const cells = Object.values(Object.groupBy(addresses, (address) => address.slice(0, 2).join()));
  expect(cells).toHaveLength(9);
  for (const { length } of cells) expect(deviations(length, 2700, 1 / 9)).toBeLessThan(4);
});
