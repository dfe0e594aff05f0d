import { expect, test } from 'vitest';
import { puzzlesOf, sectionsOf } from '../../src/classroom/work/sections';
import { improvedBy, joinRecords, tidyName } from '../../src/model/work-record';
import { PREDICTIONS, recordOf, SYLLABUS } from './support';

test.each([
  ['  Ana \n\t Li ', 'Ana Li'],
  ['Jose\u0301', 'José'],
  ['\u202eسارا\u200cجان', 'سارا\u200cجان'],
  ['<b>Ana</b>', '<b>Ana</b>'],
  ['𠮷'.repeat(81), '𠮷'.repeat(80)],
])('tidyName(%j) is %j', (text, name) => expect(tidyName(text)).toBe(name));

test('joinRecords keeps all that is here, but for a task that only the other has right', () => {
  const own = recordOf({
    name: 'Ana',
    results: { 'l/a': 'after-help', 'l/b': 'not-yet mirror', 'l/c': 'shown' },
    answers: { 'l/a': 'mine', 'l/b': 'mine' },
    guesses: { 'l/p': 'blur' },
    solved: ['lean'],
  });
  const other = recordOf({
    name: 'Ben',
    results: { 'l/a': 'at-once', 'l/b': 'at-once', 'l/c': 'not-yet', 'l/d': 'shown' },
    answers: { 'l/a': 'theirs', 'l/b': 'theirs' },
    guesses: { 'l/p': 'carpet', 'l/q': 'carpet' },
    solved: ['lean', 'bricks'],
  });
  expect(improvedBy(own, other)).toEqual(['l/b']);
  expect(joinRecords(own, other)).toEqual(
    recordOf({
      name: 'Ana',
      results: { 'l/a': 'after-help', 'l/b': 'at-once', 'l/c': 'shown', 'l/d': 'shown' },
      answers: { 'l/a': 'mine', 'l/b': 'theirs' },
      guesses: { 'l/p': 'blur', 'l/q': 'carpet' },
      solved: ['lean', 'bricks'],
    }),
  );
  expect(joinRecords(recordOf({}), other)).toEqual(other);
});

test('sectionsOf gives every id a place: a lesson, a practice set, or the unknown', () => {
  const record = recordOf({
    results: {
      'one/gone': 'shown',
      'practice/10/2': 'shown',
      'practice/9/1': 'shown',
      'practice/9/11': 'shown',
    },
    guesses: { 'new/predict': 'blur' },
  });
  const sections = sectionsOf(SYLLABUS, [record]);
  expect(sections.map(({ key, tasks }) => [key, tasks.length])).toEqual([
    ['one', 2],
    ['practice/9', 10],
    ['practice/10', 10],
    ['unknown', 2],
  ]);
  expect(sections[0].tasks[1]).toMatchObject({
    href: '/lessons/one/#b',
    slide: '/lessons/one/?present#b',
  });
  expect(sections[3].tasks.map(({ id }) => id)).toEqual(['one/gone', 'practice/9/11']);
  expect(sections[3].predictions).toEqual([{ id: 'new/predict', title: 'new/predict' }]);
});

test('puzzlesOf names map puzzles and hidden rules, and keeps what it does not know', () => {
  expect(
    puzzlesOf(SYLLABUS, ['new', 'guess-the-rule/2/17', 'guess-the-turn/4/1', 'lean']).map(
      ({ title, href }) => [title, href],
    ),
  ).toEqual([
    ['Lean', '/puzzles/lean/'],
    ['Guess the rule: level 2, puzzle 17', '/puzzles/guess-the-rule/#level=2&puzzle=17'],
    ['Guess the turn: level 4, puzzle 1', '/puzzles/guess-the-turn/#level=4&puzzle=1'],
    ['new', undefined],
  ]);
});

test.each(PREDICTIONS)('the outline has words for each choice of $key', ({ choices }) => {
  expect(Object.values(choices).length).toBeGreaterThan(1);
  for (const label of Object.values(choices)) expect(label).toMatch(/\S/);
});
