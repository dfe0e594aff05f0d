import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { mapGame } from '../../src/engine';
import { AROUND_FRAME, judgeAgainst, WINNING_MATCH } from '../../src/tools/puzzles/judge';
import { readLink } from '../../src/formats/restore';
import { cloudOf, coverageOf } from '../../src/tools/puzzles/collage';
import { levelOf } from '../../src/tools/puzzles/levels';
import { edited } from './puzzle-edits';
import { SOLUTIONS } from './puzzle-solutions';

const read = (path) =>
  parse(readFileSync(new URL(`../../content/${path}`, import.meta.url), 'utf8'));
const PUZZLES = read('presets/puzzles.yaml');
const WORDS = read('en/presets/puzzles.yaml');
const mapsIn = (link) => readLink('editor', link).setup.design.maps;

describe.each(PUZZLES)('$id', ({ id, start, target, edits }) => {
  const maps = mapsIn(target);
  const game = mapGame(maps);
  const judge = judgeAgainst(game, AROUND_FRAME);
  const wins = (tried) => judge(mapGame(tried)) >= WINNING_MATCH;
  const coverage = coverageOf(game, cloudOf(game));

  test('is solved with the controls, in as many edits as its card says', () => {
    const solution = SOLUTIONS[id].split('; ');
    expect(solution).toHaveLength(edits);
    expect(coverage(mapGame(solution.reduce(edited, mapsIn(start))))).toBe(1);
  });

  test('matches better with each right map, in any order', () => {
    const matches = maps.map((_, i) => coverage(mapGame(maps.toReversed().slice(0, i + 1))));
    expect(matches.filter((match, i) => match <= matches[i - 1])).toEqual([]);
    expect(matches.at(-1)).toBe(1);
  });

  test('has a title that says nothing of its maps', () => {
    expect(WORDS[id].title).not.toMatch(/turn|mirror|flip|lean|missing|big|small|shear|stand/i);
  });

  test('is not solved at the start, nor with any map missing or one grid line off', () => {
    const misses = maps.flatMap((map, i) => [
      maps.toSpliced(i, 1),
      ...[4, 5].flatMap((shift) =>
        [1, -1].map((way) => maps.with(i, map.with(shift, map[shift] + way / 24))),
      ),
    ]);
    expect([mapsIn(start), ...misses].filter(wins)).toEqual([]);
  });
});

test('other maps with the same picture win too', () => {
  const [top, ...others] = mapsIn(PUZZLES[0].target);
  const topInThree = [
    [0.25, 0, 0, 0.25, 0, 0.5],
    [0.25, 0, 0, 0.25, 0.25, 0.5],
    [0, 0.25, 0.25, 0, 0, 0.75],
  ];
  expect(
    judgeAgainst(mapGame([top, ...others]), AROUND_FRAME)(mapGame([...topInThree, ...others])),
  ).toBeGreaterThanOrEqual(WINNING_MATCH);
});

test('the puzzles run from easy to very hard', () => {
  const counts = PUZZLES.map(({ edits }) => edits);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect([...new Set(counts.map(levelOf))]).toEqual(['easy', 'medium', 'hard', 'veryHard']);
});

test.each([[[]], [[[1, 0, 0, 1, 0, 0]]], [[[0.999, 0, 0, 0.999, 0, 0]]], [[[3, 0, 0, 3, 0, 0]]]])(
  'the maps %j do not win by covering',
  (maps) => {
    const target = mapGame(mapsIn(PUZZLES[0].target));
    expect(coverageOf(target, cloudOf(target))(mapGame(maps))).toBeLessThan(WINNING_MATCH);
  },
);
