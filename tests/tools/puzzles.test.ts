import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { mapGame } from '../../src/engine';
import { AROUND_FRAME, judgeAgainst, WINNING_MATCH } from '../../src/tools/puzzles/judge';
import { readLink } from '../../src/formats/restore';

const PUZZLES = parse(
  readFileSync(new URL('../../content/presets/puzzles.yaml', import.meta.url), 'utf8'),
);
const mapsIn = (link) => readLink('editor', link).setup.design.maps;

describe.each(PUZZLES)('$id', ({ start, target }) => {
  const maps = mapsIn(target);
  const judge = judgeAgainst(mapGame(maps), AROUND_FRAME);
  const wins = (tried) => judge(mapGame(tried)) >= WINNING_MATCH;

  test('is solved by its maps in any order, on the snapping grid', () => {
    expect(wins(maps.toReversed())).toBe(true);
    expect(maps.flat().every((value) => Math.abs(24 * value - Math.round(24 * value)) < 1e-9)).toBe(
      true,
    );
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
