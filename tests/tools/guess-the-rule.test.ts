import { range } from 'd3-array';
import { describe, expect, test, vi } from 'vitest';
import { pictureOf } from '../../src/board/boards/picture';
import { allForbiddenSets, distance, listDots } from '../../src/engine';
import { openGuessAttempt } from '../../src/tools/puzzles/guess-attempt';
import { gameOfGuess, hiddenRule } from '../../src/tools/puzzles/hidden-rules';
import { AROUND_POLYGON, judgeAgainst, WINNING_MATCH } from '../../src/tools/puzzles/judge';
import { nearnessOf } from '../../src/tools/puzzles/nearness';
import { hintsAbout, MOST_HINTS } from '../../src/tools/puzzles/rule-hints';
import frozen from '../fixtures/hidden-rules-v1.json';

const RS = [0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6];

/** What each level's clue says, read from its words. */
const CLUES = [
  { level: 1, allows: ({ n, r }) => n <= 4 && r === 0.5 },
  { level: 2, allows: ({ n, r }) => (n === 5 || n === 6) && r === 0.5 },
  { level: 3, allows: ({ n, r }) => n >= 4 && r < 0.5 },
];

const EVERY_GUESS = range(3, 9).flatMap((n) =>
  RS.flatMap((r) => allForbiddenSets(n).map((forbidden) => ({ n, r, forbidden }))),
);

const percentOf = (guess, hidden) => Math.floor(100 * nearnessOf(guess, hidden));

/** The guesses that one press of a control makes, toward the hidden game. */
function stepsToward(hidden, guess) {
  const { n, r, forbidden } = guess;
  const nextN = n + Math.sign(hidden.n - n);
  const wrong = range(n).filter((k) => forbidden.includes(k) !== hidden.forbidden.includes(k));
  const toggled = (k) =>
    forbidden.includes(k) ? forbidden.filter((other) => other !== k) : [...forbidden, k];
  return [
    ...(n === hidden.n
      ? wrong.map((k) => ({ ...guess, forbidden: toggled(k) }))
      : [{ r, n: nextN, forbidden: forbidden.filter((k) => k < nextN) }]),
    ...(r === hidden.r ? [] : [{ ...guess, r: RS[RS.indexOf(r) + Math.sign(hidden.r - r)] }]),
  ];
}

/** What a hint says about a game, read from its words. */
function claimOf(hint) {
  const number = Number(/\d+(\.\d+)?/.exec(hint)[0]);
  if (hint.startsWith('It has')) return ({ n }) => n === number;
  if (hint.startsWith('Its r')) return ({ r }) => r === number;
  if (hint.startsWith('It forbids')) return ({ forbidden }) => forbidden.length === number;
  return ({ forbidden }) => forbidden.includes(number) === hint.endsWith('is forbidden.');
}

describe.each(CLUES)('level $level', ({ level, allows }) => {
  const puzzles = range(50).map((puzzle) => hiddenRule(level, puzzle));

  test('starts on a board that its clue allows', () => {
    vi.stubGlobal('localStorage', { getItem: () => null });
    const { values, problems } = openGuessAttempt(level, 1);
    expect([allows(values.value), problems.value]).toEqual([true, []]);
  });

  test('every step toward the hidden game raises the percent shown', () => {
    const faults = puzzles.flatMap((hidden, puzzle) =>
      EVERY_GUESS.filter((_, i) => i % 10 === puzzle % 10).filter((guess) =>
        stepsToward(hidden, guess).some((to) => percentOf(to, hidden) <= percentOf(guess, hidden)),
      ),
    );
    expect(faults).toEqual([]);
  });

  test('each hint is true, and rules out games that were still possible', () => {
    for (const hidden of puzzles) {
      const hints = hintsAbout(hidden, level);
      expect(hints.length).toBeLessThanOrEqual(MOST_HINTS);
      let possible = EVERY_GUESS.filter(allows);
      for (const hint of hints) {
        const left = possible.filter(claimOf(hint));
        expect(claimOf(hint)(hidden), hint).toBe(true);
        expect(left.length, hint).toBeLessThan(possible.length);
        possible = left;
      }
    }
  });

  test('the dots reach a corner just where a hint says so', () => {
    for (const hidden of puzzles.slice(0, 12)) {
      const game = gameOfGuess(hidden);
      const isAtCorner = (dot) => game.corners.some((corner) => distance(dot, corner) < 0.05);
      expect(listDots(pictureOf(game), 2000).some(isAtCorner)).toBe(
        hintsAbout(hidden, level).join().includes('reach the corners'),
      );
    }
  });
});

test('a solid square is far from every hexagonal target, and the right n is much nearer', () => {
  const hexagons = range(300)
    .map((puzzle) => hiddenRule(2, puzzle))
    .filter(({ n }) => n === 6);
  const percents = (n) => hexagons.map((hidden) => percentOf({ n, r: 0.5, forbidden: [] }, hidden));
  expect(hexagons.length).toBeGreaterThan(20);
  expect(Math.max(...percents(4))).toBeLessThanOrEqual(25);
  expect(Math.min(...percents(6))).toBeGreaterThanOrEqual(59);
});

test('level 2, puzzle 17 goes from a quarter to all in clear steps', () => {
  const way = [
    [4, []],
    [5, []],
    [6, []],
    [6, [1]],
    [6, [1, 3]],
    [6, [1, 3, 4]],
  ];
  expect(
    way.map(([n, forbidden]) => nearnessOf({ n, r: 0.5, forbidden }, hiddenRule(2, 17))),
  ).toEqual([0.25, 0.275, 0.7, 0.8, 0.9, 1].map((share) => expect.closeTo(share)));
});

test('only the hidden game is near enough to count as solved', () => {
  const hidden = hiddenRule(3, 1);
  expect(EVERY_GUESS.filter((guess) => nearnessOf(guess, hidden) >= WINNING_MATCH)).toEqual([
    hidden,
  ]);
});

test.each(frozen)(
  'level $level, puzzle $puzzle hides the same rule as ever, and no other rule wins',
  ({ level, puzzle, hidden }) => {
    expect(hiddenRule(level, puzzle)).toEqual(hidden);
    const judge = judgeAgainst(gameOfGuess(hidden), AROUND_POLYGON);
    const guesses = [
      ...allForbiddenSets(hidden.n).map((forbidden) => ({ ...hidden, forbidden })),
      ...[-0.05, 0.05].map((step) => ({ ...hidden, r: hidden.r + step })),
    ];
    expect(guesses.filter((guess) => judge(gameOfGuess(guess)) >= WINNING_MATCH)).toEqual([hidden]);
  },
);
