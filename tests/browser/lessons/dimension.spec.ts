import { figureOn } from '../support/figure.ts';
import { expect, test } from '../support/test.ts';

const slopeOf = async (figure) =>
  Number(/slope ([\d.]*\d)/.exec(await figure.status.textContent())[1]);

test.beforeEach(({ page }) => page.goto('lessons/dimension/'));

test('two halvings give 4, 16 and 9 copies, and two rounds leave 9/16 of the area', async ({
  page,
}) => {
  const halving = await figureOn(page, 'halve-them');
  await halving.slide('Halvings', 2);
  await expect(halving.status).toHaveText('Line: 4 copies. Square: 16. Sierpiński triangle: 9.');
  const area = await figureOn(page, 'area-left');
  await area.slide('Round', 2);
  await expect(area.status).toContainText('56.3%');
});

test('as many boxes are tinted as the figure says', async ({ page }) => {
  const figure = await figureOn(page, 'count-boxes');
  await figure.slide('Halvings', 4);
  const path = await figure.root.locator('.hit-boxes [data-look=tinted]').getAttribute('d');
  await expect(figure.status).toContainText(`${path.split('M').length - 1} boxes`);
});

test('the figure says when the boxes are too small for its dots', async ({ page }) => {
  const figure = await figureOn(page, 'measure-slope');
  await figure.choose('1,000 dots');
  await expect(figure.status).toContainText('too small for 1,000 dots');
});

test('measured slopes agree with theory until copies overlap', async ({ page }) => {
  const figure = await figureOn(page, 'test-the-formula');
  for (const [game, dimension] of Object.entries({
    Carpet: 1.8928,
    Triangle: 1.585,
    Square: 2,
    'No repeats': 1.585,
  })) {
    await figure.choose(game);
    expect(Math.abs((await slopeOf(figure)) - dimension)).toBeLessThan(0.05);
  }
  const broken = await figureOn(page, 'break-the-formula');
  await broken.slide('r,', 0.6);
  await expect(broken.status).toContainText('formula 3.15');
  expect(await slopeOf(broken)).toBeLessThanOrEqual(2);
});

test('the zoom is as full after twenty presses as after three', async ({ page }) => {
  const figure = await figureOn(page, 'endless-zoom');
  const fullness = async () => (await figure.inkAt({ x: 330, y: 260 }, { radius: 250 })).share;
  await figure.press('Magnify × 8', 3);
  const early = await fullness();
  await figure.press('Magnify × 8', 17);
  expect(early).toBeGreaterThan(0.05);
  expect(await fullness()).toBeCloseTo(early, 2);
});
