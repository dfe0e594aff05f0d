import { expect, test, vi } from 'vitest';
import { hiddenTurns, TURN_LEVELS } from '../../src/tools/puzzles/hidden-turns';
import { judgeTurns } from '../../src/tools/puzzles/judge-turns';
import { openTurnAttempt } from '../../src/tools/puzzles/turn-attempt';
import { describeTurns, turnHints } from '../../src/tools/puzzles/turn-words';
import frozen from '../fixtures/hidden-turns-v1.json';
import frozenAttempt from '../fixtures/turn-attempt-v1.json';

const [, picture, withCenter, , film] = TURN_LEVELS;

test('every frozen link still hides the same turns', () => {
  expect(frozen.map(({ level, puzzle }) => hiddenTurns(TURN_LEVELS[level - 1], puzzle))).toEqual(
    frozen.map(({ hidden }) => hidden),
  );
});

test('the frozen attempt opens as it was left, and is written back the same', () => {
  const { key, level, puzzle, text, values } = frozenAttempt;
  const setItem = vi.fn();
  vi.stubGlobal('localStorage', { getItem: (asked) => (asked === key ? text : null), setItem });
  const attempt = openTurnAttempt(level, puzzle);
  expect([attempt.values.value, attempt.problems.value]).toEqual([values, []]);
  for (const hints of [3, values.hints]) attempt.set({ hints });
  expect(setItem).toHaveBeenLastCalledWith(key, text);
});

test.each([
  [picture, [180, 30, 0], [-180, 30, 0], true],
  [picture, [180, 30, 0], [180, -30, 0], false],
  [withCenter, [60, 60, 60, 30], [60, 60, 60, 150], true],
  [withCenter, [60, 60, 60, 30], [60, 60, 60, -90], true],
  [withCenter, [60, 60, 60, 30], [60, 60, 60, 45], false],
  // These films all begin and end on the same picture.
  [film, [360, 0, -720], [360, 0, -720], true],
  [film, [360, 0, -720], [-360, 0, -720], false],
  [film, [360, 0, -720], [720, 0, -720], false],
])('case %#: the guess wins exactly if it draws the same', (level, hidden, guess, wins) => {
  expect(judgeTurns(level, hidden)(guess) === 1).toBe(wins);
});

test.each([1, 2, 3, 4, 5])(
  'at level %d, every step toward the answer raises the meter',
  (number) => {
    const level = TURN_LEVELS[number - 1];
    const hidden = hiddenTurns(level, 3);
    const judge = judgeTurns(level, hidden);
    const guess = hidden.map(() => 0);
    let match = judge(guess);
    for (const [vertex, turn] of hidden.entries()) {
      while (guess[vertex] !== turn) {
        guess[vertex] += Math.sign(turn) * level.range.step;
        const before = match;
        match = judge(guess);
        expect(match).toBeGreaterThan(before);
      }
    }
    expect(match).toBe(1);
  },
);

test('hints name the vertices, then the directions, then an amount', () => {
  expect(turnHints(film, [0, -720, 360])).toEqual([
    'The turns are at B and C.',
    'B turns clockwise. C turns counter-clockwise.',
    'The turn at B is −720°.',
  ]);
});

test.each([
  [picture, [90, -30, 0], /A points to 9 o’clock.*B points to 1 o’clock.*C points to 12 /],
  [
    picture,
    [15, -15, 180],
    /A points between 11 and 12.*B points between 12 and 1 .*C points to 6/,
  ],
  [film, [360, -720, 0], /twelfth.*A points to 11.*B points to 2.*C points to 12/],
])('case %#: the words say where each copy points', (level, turns, words) => {
  expect(describeTurns(level, turns)).toMatch(words);
});
