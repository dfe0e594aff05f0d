import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { countOf, formatNumber, formatPercent } from '../../src/words/numbers';
import { describeRule } from '../../src/words/rule-sentence';
import { describeShares } from '../../src/words/step-size-sentence';

test('formatNumber agrees with Intl on whole numbers', () => {
  fc.assert(fc.property(fc.nat(2 ** 31 - 1), (n) => formatNumber(n) === n.toLocaleString('en-US')));
});

test('formatNumber writes a true minus, and never minus zero', () => {
  expect([formatNumber(-1234.56, 1), formatNumber(-0.0001, 2)]).toEqual(['−1,234.6', '0']);
});

test('counts and shares read as a person would write them', () => {
  expect([countOf(1, 'dot'), countOf(1000, 'dot'), formatPercent(1 / 3)]).toEqual([
    '1 dot',
    '1,000 dots',
    '33.3%',
  ]);
});

test('describeShares(3/8) gives both meanings of r', () => {
  expect(describeShares(3 / 8)).toBe('37.5% remains · the dot jumps 62.5% of the way');
});

test.each([
  [{}, 4, 'Any vertex may come next.'],
  [{ forbid: [[0]] }, 4, 'Counting from the last vertex, never pick the same vertex.'],
  [{ forbid: [[3, 1]] }, 4, 'Counting from the last vertex, never pick either neighbor.'],
  [{ forbid: [[2]] }, 3, 'Counting from the last vertex, never pick the clockwise neighbor.'],
  [
    { forbid: [[], [2]] },
    4,
    'Counting from the vertex before last, never pick the opposite vertex.',
  ],
  [
    { afterRepeat: [2, 3] },
    5,
    'After a repeat, never pick the vertex 2 or 3 steps counter-clockwise.',
  ],
])('describeRule(%j, %i) is "%s"', (rule, n, sentence) => {
  expect(describeRule(rule, n)).toBe(sentence);
});
