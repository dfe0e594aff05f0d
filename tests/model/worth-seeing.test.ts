import { expect, test } from 'vitest';
import { dotsOfPlan, listDots, mapGame, OPENING_ROLLS } from '../../src/engine';
import { FERN } from '../../src/model/fern';
import { planOf } from '../../src/model/picture';
import { DEFAULT_MAPS, DEFAULTS, usualRun } from '../../src/model/setup';
import { worthSeeing } from '../../src/model/worth-seeing';

const DRAGON = [
  [0.5, -0.5, 0.5, 0.5, 0, 0],
  [-0.5, -0.5, 0.5, -0.5, 1, 0],
];

const viewAround = ({ x, y }, half) => ({
  left: x - half,
  right: x + half,
  bottom: y - half,
  top: y + half,
});

function dotsIn(game, view) {
  const setup = { design: DEFAULT_MAPS, look: DEFAULTS.look };
  return dotsOfPlan(planOf(setup, usualRun(game), OPENING_ROLLS, view));
}

test.each([
  ['fern', mapGame(FERN.maps, FERN.weights), { x: 0, y: 5 }, 6],
  ['solid dragon', mapGame(DRAGON), { x: 0.4, y: 0.2 }, 1],
])(
  'twelve presses on the %s each show neither a line nor a solid patch',
  (_, game, middle, half) => {
    let view = viewAround(middle, half);
    for (let press = 1; press <= 12; press++) {
      view = viewAround(worthSeeing(dotsIn(game, view), 500_000, view), half / 2 ** press);
      const boxOf = (value, low) => Math.floor((20 * (value - low)) / (view.right - view.left));
      const dots = listDots(dotsIn(game, view), 5000).filter(({ x }) => !Number.isNaN(x));
      const boxes = new Set(
        dots.map(({ x, y }) => `${boxOf(x, view.left)} ${boxOf(y, view.bottom)}`),
      );
      // A line crosses at most 40 of the 400 boxes.
      expect(boxes.size).toBeGreaterThan(100);
      expect(boxes.size).toBeLessThan(380);
    }
  },
);

test('a view in a hole has nothing to aim at', () => {
  const view = viewAround({ x: 0.5, y: 0.3 }, 0.01);
  expect(worthSeeing(dotsIn(mapGame(DEFAULT_MAPS.maps), view), 500_000, view)).toBeUndefined();
});
