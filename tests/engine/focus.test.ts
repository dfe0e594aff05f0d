import { expect, test } from 'vitest';
import {
  copyAt,
  dotsOf,
  dotsOfPlan,
  focusOn,
  HitGrid,
  listDots,
  mapGame,
  readDots,
  regularGame,
  rollsOf,
} from '../../src/engine';
import { FERN, ORIGIN } from './games';

const GAMES = {
  triangle: regularGame(3),
  'pentagon, no repeats': regularGame(5, { rule: { forbid: [[0]] } }),
  'a loaded die and a memory': regularGame(4, {
    weights: [3, 1, 2, 1],
    rule: { forbid: [[1], [3]] },
  }),
  'one diagonal': regularGame(4, { rule: { forbid: [[1, 3]] } }),
  'overshoot and turn': regularGame(3, { r: -0.5, turn: 20 }),
  fern: mapGame(FERN, [0.01, 0.85, 0.07, 0.07]),
};

const runOf = (game) => ({ game, seed: 3, start: ORIGIN });
const around = ({ x, y }, reach) => ({
  left: x - reach,
  right: x + reach,
  bottom: y - reach,
  top: y + reach,
});
const focused = (run, view, rollsBack = 1) =>
  dotsOfPlan({ kind: 'focus', run, focus: focusOn(run, view), rollsBack });

function gridOf(source, count, view, across) {
  const grid = new HitGrid(across, across, view);
  readDots(source(), count, (batch) => grid.add(batch));
  return grid;
}

test.each(Object.entries(GAMES))('%s: focused dots spread as a long plain run’s do', (_, game) => {
  const run = runOf(game);
  const view = around(listDots(dotsOf(run, 500), 1)[0], 0.15);
  const [plain, quick] = [
    gridOf(dotsOf(run, 100), 8e6, view, 8),
    gridOf(focused(run, view), 1e5, view, 8),
  ];
  const shares = (grid) => [...grid.hits].map((hits) => hits / grid.summarize().total);
  const difference =
    shares(plain).reduce((sum, share, i) => sum + Math.abs(share - shares(quick)[i]), 0) / 2;
  expect(difference).toBeLessThan(0.05);
});

test.each(Object.entries(GAMES))(
  '%s: at 10^9 times, nine dots in ten still land in the view',
  (_, game) => {
    const run = runOf(game);
    const view = around(listDots(dotsOf(run, 500), 1)[0], 1e-9);
    expect(gridOf(focused(run, view), 20_000, view, 8).summarize().total).toBeGreaterThan(18_000);
  },
);

test('a cell of level 30 shows the whole triangle again, hole and all', () => {
  const game = GAMES.triangle;
  const address = Array.from({ length: 30 }, (_, i) => (i * i + 1) % 3);
  const [center] = copyAt(game, address, [ORIGIN]);
  const source = focused(runOf(game), around(center, 2 ** -30), 2);
  expect(gridOf(source, 50_000, around(center, 2 ** -30), 64).summarize().cellsHit).toBeGreaterThan(
    500,
  );
  expect(gridOf(source, 50_000, around(center, 2 ** -33), 1).hits[0]).toBe(0);
  expect(rollsOf(source()(1), 1)[0]).toBe(address[1]);
});

test('focused dots do not depend on where reading begins', () => {
  const source = focused(runOf(GAMES['pentagon, no repeats']), around({ x: 0.3, y: 0.3 }, 0.01));
  expect(listDots(() => source(3000), 5)).toEqual(listDots(source, 3005).slice(3000));
});

test('a view in a hole is known to be empty, and a game that does not shrink has no focus', () => {
  expect(focusOn(runOf(GAMES.triangle), around(ORIGIN, 0.01)).tries).toBe(0);
  for (const settings of [{ jumpLength: 0.5 }, { r: [0.5, 0.5, 1.1] }]) {
    expect(focusOn(runOf(regularGame(3, settings)), around(ORIGIN, 0.01))).toBeUndefined();
  }
});
