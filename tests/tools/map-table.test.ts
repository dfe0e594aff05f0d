import { expect, test } from 'vitest';
import { DEFAULT_MAPS } from '../../src/model/setup';
import { attempt } from '../../src/notation/bad-input';
import { isForOneCell, paste } from '../../src/tools/editor/table-paste';

const [A, B, C] = DEFAULT_MAPS.maps;
const ONE = [0.5, 0.1, -0.2, 0.4, 0, 0.3];
const TWO = [0.3, 0, 0, 0.3, 0.7, 0.1];

const pasted = (text, row = 0, column = 0) => paste(DEFAULT_MAPS, { row, column }, text)?.design;

test.each([
  '0.5 0.1 -0.2 0.4 0 0.3',
  '0.5\t0.1\t-0.2\t0.4\t0\t0.3\r\n',
  '0.5,0.1,-0.2,0.4,0,0.3',
  '0.5, 0.1, −0.2, 0.4, 0, 0.3,',
  '0,5;0,1;-0,2;0,4;0;0,3',
  '1/2 .1 -1/5 .4 0 .3',
  'w2 = [0.5, 0.1, -0.2, 0.4, 0, 0.3]',
])('the row %j fills the row that it is pasted in, from any cell', (text) => {
  expect(isForOneCell(text)).toBe(false);
  expect(pasted(text, 1, 3).maps).toEqual([A, ONE, C]);
});

test('a whole table on the first row takes the old one’s place, with its weights', () => {
  const text = `map,a,b,c,d,e,f,p\n1,${ONE},0.6\n2,${TWO},0.4`;
  expect(pasted(text)).toMatchObject({ maps: [ONE, TWO], weights: [0.6, 0.4] });
});

test('rows that are pasted further down overwrite and add', () => {
  expect(pasted(`${ONE.join(' ')}\n${TWO.join(' ')}`, 2).maps).toEqual([A, B, ONE, TWO]);
});

test('a block goes where it is pasted, and a column may have decimal commas', () => {
  expect(pasted('1\t2\n3\t4', 1, 4).maps).toEqual([
    A,
    [0.5, 0, 0, 0.5, 1, 2],
    [0.5, 0, 0, 0.5, 3, 4],
  ]);
  expect(pasted('"1","2"\n', 0, 4).maps[0]).toEqual([0.5, 0, 0, 0.5, 1, 2]);
  expect(pasted('0,2\r\n0,3\r\n0,5\r\n', 0, 6).weights).toEqual([0.2, 0.3, 0.5]);
});

test('numbers that look like another order are left for the reader to choose', () => {
  expect(pasted('.5 0 0 0 .5 0\n.5 0 .5 0 .5 0\n.5 0 .25 0 .5 .5')).toBeUndefined();
});

test.each([
  ['1 2 3\n4 5 6', 5, '3 columns do not fit from column f'],
  ['0.5 0 0 0.5 0 0\n0.5 0 x 0.5 1 0', 0, 'Line 2'],
  ['1,2\n3,#DIV/0!', 0, 'row 2 of what you pasted, “#DIV/0!”'],
  ['1\t2\t3\n4\t\t6', 0, 'Row 2 of what you pasted has an empty cell'],
  ['0\n0\n0', 6, 'weight'],
  ['1\n'.repeat(129), 0, '128'],
])('%j is refused with its cause', (text, column, cause) => {
  expect(attempt(() => pasted(text, 0, column)).refusal).toContain(cause);
});

test.each(['0,5', '-1/3', ' 0.25\r\n'])('%j is left to its cell', (text) => {
  expect(isForOneCell(text)).toBe(true);
});
