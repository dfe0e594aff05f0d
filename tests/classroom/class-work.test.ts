import { expect, test } from 'vitest';
import { gradeBook } from '../../src/classroom/work/grade-book';
import { mostMissed } from '../../src/classroom/work/most-missed';
import { overviewOf } from '../../src/classroom/work/overview';
import { enroll, NO_ROSTER } from '../../src/classroom/work/roster';
import { sectionsOf } from '../../src/classroom/work/sections';
import { describeSlip } from '../../src/classroom/work/slip-words';
import { writeCsv } from '../../src/formats/csv';
import { SLIP_NAMES } from '../../src/tasks/slips';
import { recordOf, SYLLABUS } from './support';

const arrival = (source, name, a = 'at-once', more = {}) => ({
  source,
  opened: { value: recordOf({ name, results: { 'one/a': a }, ...more }) },
});
const labelsOf = ({ students }) => students.map(({ label }) => label);
const note = (source, words, isLeftOut) => ({
  source,
  text: expect.stringMatching(words),
  isLeftOut,
});

test('enroll notes each duplicate, equal name and refusal, and takes all the rest', () => {
  const first = enroll(NO_ROSTER, [
    arrival('1', 'Zoe'),
    arrival('2', 'Ana', 'shown', { answers: { 'one/a': 'x' } }),
  ]);
  const roster = enroll(first, [
    arrival('3', 'ana', 'shown'),
    arrival('4', 'Ana'),
    { source: '5', opened: { refusal: 'Damaged.' } },
    arrival('6', ''),
    arrival('7', 'Ana (2)'),
    arrival('8', 'Émile', '', { results: {} }),
  ]);
  expect(labelsOf(roster)).toEqual(['Ana', 'Ana (2)', 'Ana (2) (2)', 'Émile', 'No name', 'Zoe']);
  expect(roster.notes).toEqual([
    note('3', /repeats.*Ana/, true),
    note('4', /has this name.*Ana \(2\)/, false),
    note('5', 'Damaged.', true),
    note('6', 'no name', false),
    note('7', 'has this name', false),
    note('8', 'holds no work', false),
  ]);
});

test('enroll takes 1,000 records, and names that limit to the next', () => {
  const roster = enroll(
    NO_ROSTER,
    Array.from({ length: 1001 }, (_, i) => arrival(`${i}`, `S${i}`)),
  );
  expect(roster.students).toHaveLength(1000);
  expect(labelsOf(roster).slice(8, 11)).toEqual(['S8', 'S9', 'S10']);
  expect(roster.notes).toEqual([note('1000', '1,000', true)]);
});

test('mostMissed counts students, and finds the slip that most of them made', () => {
  const records = [
    { 'one/a': 'shown other', 'one/b': 'shown mirror mirror mirror', 'practice/7/1': 'not-yet' },
    { 'one/a': 'at-once', 'one/b': 'after-help other reversed', 'practice/7/2': 'at-once' },
    { 'one/b': 'not-yet other reversed' },
    { 'one/b': 'after-help other' },
    { 'one/b': 'at-once' },
  ].map((results) => recordOf({ results }));
  const misses = mostMissed(sectionsOf(SYLLABUS, records), records);
  expect(misses.map(({ task, missed, tried, slip }) => [task.id, missed, tried, slip])).toEqual([
    ['one/b', 4, 5, { name: 'reversed', students: 2 }],
    ['practice/7/1', 1, 1, undefined],
    ['one/a', 1, 2, undefined],
  ]);
});

test('overviewOf keeps the class’s set in view when 200 students also have sets of their own', () => {
  const records = Array.from({ length: 200 }, (_, i) =>
    recordOf({ results: { [`practice/${i}/1`]: 'shown', 'practice/999/2': 'shown' } }),
  );
  const { sections, setsLeftOut } = overviewOf(sectionsOf(SYLLABUS, records), records);
  expect(sections.map(({ key }) => key)).toEqual(['practice/0', 'practice/1', 'practice/999']);
  expect(setsLeftOut).toBe(198);
});

test.each(SLIP_NAMES)('the slip %s has words for a teacher', (name) => {
  expect(describeSlip(name)).not.toContain(`“${name}”`);
});

test.each(['from-the-future', 'constructor'])('the unknown slip %s goes by its name', (name) => {
  expect(describeSlip(name)).toContain(`“${name}”`);
});

test('gradeBook has a row for each student, with totals and each task', () => {
  const { students } = enroll(NO_ROSTER, [arrival('1', '李, "Lee"', 'after-help mirror')]);
  expect(gradeBook(sectionsOf(SYLLABUS, []), students)).toBe(
    '\ufeff"Student","Right at once","Right after help","Shown","Not right yet","Not tried","Lesson 1: Step a","Lesson 1: Step b"\r\n' +
      '"李, ""Lee""",0,1,0,0,1,"Right after help","Not tried"\r\n',
  );
});

test.each(['=1+1', '+1', '-1', '@A1', '＝1+1', '\u200b=1', '007', '1/2'])(
  'writeCsv keeps %j text',
  (name) => {
    expect(writeCsv([[name]])).toBe(`\ufeff"'${name}"\r\n`);
  },
);
