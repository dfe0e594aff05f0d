import { describe, expect, test } from 'vitest';
import { taskOf } from '../../../src/tasks/catalog';
import { judge } from '../../../src/tasks/judge';
import { placesIn, verdictOn } from '../support';

const write = (outlines) => outlines.map((numbers) => `(${numbers.join(', ')})`).join(' ');

/** The outlines, worked out from the words alone. */
function outlinesIn({ scene }) {
  const turns = [...scene.replaceAll('−', '-').matchAll(/(-?\d+)°/g)].map(([, turn]) => +turn);
  return placesIn(scene)
    .slice(4)
    .map((middle, i) => [...middle, turns[i]]);
}

const EVERY_LEAF = ['maple', 'birch'].flatMap((leaf) =>
  [-2, -1, 0, 1, 2].map((lean) => `leaf=${leaf}&lean=${lean}`),
);

describe.each(EVERY_LEAF)('%s', (given) => {
  const task = taskOf('cover-leaf', given);
  const found = outlinesIn(task);
  const [left, right, ...rest] = found;

  test('the words give the answer, and the two side copies may change places', () => {
    expect(verdictOn(task, write(found))).toBe('right');
    expect(verdictOn(task, write([right, left, ...rest]))).toBe('right');
  });

  test('outlines that are each 7 off, in a leaf of 100, still count', () => {
    const rough = found.map(([x, y, turn], i) => [x + (i % 2 ? 5 : -5), y + 5, turn]);
    expect(verdictOn(task, write(rough))).toBe('right');
  });

  test('side copies left unturned, and copies in a pile, are named as such', () => {
    const along = rest.at(-1)[2];
    const unturned = [left.with(2, along), right.with(2, along), ...rest];
    expect(verdictOn(task, write(unturned))).toBe('missed-turn');
    expect(verdictOn(task, write([left, left, ...rest]))).toBe('left-bare');
  });

  test('a reader who does only what each reply says finishes', () => {
    let answer = task.start.with(0, { ...task.start[0], turn: 180 });
    for (let checks = 0; checks < 8 && !judge(task, answer).isRight; checks++) {
      const { reply, place } = task.recognize(answer);
      const [, letter] = /utline (\w) (?:fits|onto)/.exec(reply);
      const [, presses, way] = /(\d+) press\w* of (.)/.exec(reply) ?? [];
      const index = 'ABCD'.indexOf(letter);
      const degrees = (given.includes('maple') ? 30 : 15) * (way === '↺' ? 1 : -1);
      const change = presses
        ? { turn: answer[index].turn + presses * degrees }
        : { at: task.solution[place].at };
      answer = answer.with(index, { ...answer[index], ...change });
    }
    expect(judge(task, answer).isRight).toBe(true);
  });
});

test('a cover that we did not foresee wins too, unless a copy sticks out', () => {
  const task = taskOf('cover-leaf', 'leaf=maple&lean=0');
  const found = outlinesIn(task);
  const [x, y] = found[2];
  expect(verdictOn(task, write(found.with(2, [x, y + 3, 30])))).toBe('right');
  expect(verdictOn(task, write(found.with(2, [x, y - 22, 0])))).toBe('stuck-out');
});
