import { expect, test } from 'vitest';
import { regularGame } from '../../src/engine';
import { describeGameRule, describeMove } from '../../src/words/game-sentence';
import { describeMap } from '../../src/words/maps-sentence';

test('describeMove gives the share that the dot jumps, not the one that remains', () => {
  expect(describeMove(regularGame(5, { r: 3 / 8 }), true)).toBe(
    'Pick a corner of the pentagon and jump 62.5% of the way to it.',
  );
});

test('with midpoints, an offset is not called a neighbor', () => {
  expect(
    describeGameRule(regularGame(4, { midpoints: true, rule: { forbid: [[1]] } }), true),
  ).toContain('offset 1 in letter order');
});

test.each([
  [[0.5, 0, 0.3, 0.5, 0, 0], 'A is 50% as wide and 50% as tall, sheared.'],
  [[-0.5, 0, 0, 0.25, 0, 0], 'A is 50% as wide and 25% as tall, flipped.'],
  [[-0.5, 0, 0, -0.5, 0, 0], 'A is 50% as wide and 50% as tall, turned 180°.'],
  [[0, -0.5, 0.5, 0, 0, 0], 'A is 50% as wide and 50% as tall, turned 90°.'],
])('describeMap(%j) begins "%s"', (map, sentence) => {
  expect(describeMap(map, 0)).toContain(sentence);
});
