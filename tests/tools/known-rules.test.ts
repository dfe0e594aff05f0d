import { expect, test } from 'vitest';
import { readLink } from '../../src/formats/restore';
import { knownRuleOf, knownRulesOf, withCorners } from '../../src/tools/playground/known-rules';
import { describeRule } from '../../src/words/rule-sentence';

const designOf = (link) => readLink('playground', link).setup.design;

test.each([
  ['n=4', 'Any vertex'],
  ['n=5&forbid=0', 'Not the same vertex twice'],
  ['n=4&forbid=1', 'Not the next vertex'],
  ['n=6&forbid=3', 'Not the opposite vertex'],
  ['n=5&forbid=3,2', 'Not an opposite vertex'],
  ['n=3&forbid=1,2', 'Not a neighbor'],
  ['n=5&repeat=1,4', 'Not a neighbor after a repeat'],
  ['n=4&forbid2=0', 'Not the vertex before last'],
  ['n=4&forbid=1&forbid2=3', 'Two rings: not 1 on, not 1 back'],
  ['n=6&forbid=2', undefined],
  ['n=4&forbid=0&forbid5=1', undefined],
  ['n=4&forbid=0&never=AB', undefined],
  ['n=4&center=1&forbid=1,4', undefined],
])('#%s is called %s', (link, name) => {
  expect(knownRuleOf(designOf(link))?.name).toBe(name);
});

test.each([3, 4, 5, 6, 24])('with %i corners, no two names share a rule', (n) => {
  const told = knownRulesOf(designOf(`n=${n}`)).map(({ rule }) => describeRule(rule, n));
  expect(new Set(told).size).toBe(n === 3 ? 7 : 8);
});

test.each([
  ['n=4&repeat=1,3', 7, 'After a repeat, never pick either neighbor.'],
  ['n=4&forbid=2', 8, 'Counting from the last vertex, never pick the opposite vertex.'],
  ['n=6&forbid=0,5', 4, 'Counting from the last vertex, never pick the same vertex.'],
])('#%s with %i corners: %s', (link, corners, sentence) => {
  expect(describeRule(withCorners(designOf(link), corners).rule, corners)).toBe(sentence);
});
