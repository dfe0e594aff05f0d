import { polygonContains } from 'd3-polygon';
import { expect, test } from 'vitest';
import { dotsOf, listDots, mapGame, OPENING_ROLLS } from '../../src/engine';
import { LEAVES } from '../../src/model/leaves';
import { usualRun } from '../../src/model/setup';

test.each(Object.entries(LEAVES))('the die draws the %s from its cover', (_, { edge, cover }) => {
  const maps = cover.map(({ size, foot, turn }) => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => size * of((turn * Math.PI) / 180));
    return [cos, -sin, sin, cos, foot.x, foot.y];
  });
  const dots = listDots(dotsOf(usualRun(mapGame(maps)), OPENING_ROLLS), 20_000);
  const polygon = edge.map(({ x, y }) => [x, y]);
  const isNear = (points, { x, y }) => points.some((to) => Math.hypot(to.x - x, to.y - y) < 0.07);
  const strays = dots.filter(
    (dot) => !polygonContains(polygon, [dot.x, dot.y]) && !isNear(edge, dot),
  );
  expect(strays).toEqual([]);
  expect(edge.filter((point) => !isNear(dots, point))).toEqual([]);
});
