import { expect, test } from 'vitest';
import { regularGame } from '../../src/engine';
import { readLink } from '../../src/formats/restore';
import { gameOf } from '../../src/formats/setup';
import {
  describeDarkCells,
  describeDeadEnd,
  describeDimension,
  describeGameRule,
  describeMove,
  describeSequences,
} from '../../src/words/game-sentence';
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

test.each([
  ['n=4&forbid=2', '36 · 108 · 324 · 972', 'Dimension 1.585.'],
  ['n=4&forbid=1,3', '16 · 32 · 64 · 128', 'Dimension 1.'],
  ['n=4&forbid=1&forbid2=3', '28 · 68 · 164 · 396', 'Dimension 1.2716.'],
  ['n=4&forbid=0,2,3&forbid2=0,1,2', '4 · 4 · 0', 'every game gets stuck'],
  ['n=4&repeat=1,3', '56 · 192 · 656 · 2,240', 'Dimension 1.7716.'],
  ['n=4&repeat=0,1,3', '52 · 172 · 568 · 1,876', 'Dimension 1.7237.'],
  ['n=4&forbid=0&forbid2=0&forbid3=0', '12 · 24 · 24 · 24', 'Dimension 0.'],
  ['n=3&forbid=0&forbid2=0&forbid3=0', '3 · 6 · 6 · 0', 'every game gets stuck'],
  ['n=4&forbid=2,3&forbid2=1,2,3', '4 · 8 · 4 · 4', 'dead end'],
  ['n=5&forbid=0', '80 · 320 · 1,280 · 5,120', ''],
  ['n=6&forbid=0,2,4', '54 · 162 · 486 · 1,458', 'at most 1.585'],
])('the playground’s game #%s is given its counts and its outcome', (link, counts, outcome) => {
  const game = gameOf(readLink('playground', link).setup.design);
  expect(describeSequences(game)).toContain(counts);
  expect(describeDeadEnd(game) ?? describeDimension(game) ?? '').toMatch(outcome || /^$/);
});

test.each([
  [{ forbid: [[0]] }, 'The rule shuts the cells AA, BB, CC and DD.'],
  [{ forbid: [[2]] }, 'The rule shuts the cells AC, BD, CA and DB.'],
  // A vertex, then any of the four, and the first again.
  [{ forbid: [[], [0]] }, 'The rule shuts 16 cells of level 3.'],
  [{}, 'None of the larger cells is shut.'],
  [{ forbid: [[0, 1, 2, 3]] }, 'There are no dots.'],
])('describeDarkCells of a square under %j', (rule, sentence) => {
  expect(describeDarkCells(regularGame(4, { rule }))).toBe(sentence);
});
