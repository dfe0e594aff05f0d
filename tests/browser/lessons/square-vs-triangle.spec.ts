import { figureOn } from '../support/figure.ts';
import { expect, test } from '../support/test.ts';

test.beforeEach(({ page }) => page.goto('lessons/square-vs-triangle/'));

test('the square fills where the triangle has a hole', async ({ page }) => {
  const figure = await figureOn(page, 'side-by-side');
  await figure.press('+10,000');
  await figure.expectEmpty([1, 1, 1], { radius: 15 });
  await figure.expectInk([1, 1, 1, 1], { board: 1 });
});

test('color shows the square’s quarters', async ({ page }) => {
  const figure = await figureOn(page, 'color-both');
  expect((await figure.inkAt([0, 3, 0, 1], { board: 1 })).color).toBe('gray');
  await figure.toggle('Color');
  expect((await figure.inkAt([0, 3, 0, 1], { board: 1 })).color).toBe('green');
});

test('the triangle takes three copies and the square four', async ({ page }) => {
  const figure = await figureOn(page, 'lay-copies');
  await figure.press('Lay a copy', 4);
  await expect(figure.board(0).locator('.copies path')).toHaveCount(3);
  await expect(figure.board(1).locator('.copies path')).toHaveCount(4);
});

test('the pentagon keeps a hole in its center and the hexagon does not', async ({ page }) => {
  const figure = await figureOn(page, 'more-corners');
  await figure.expectEmpty([1, 1, 1, 1, 1], { board: 1, radius: 6 });
  await figure.slide('corners', 6);
  await figure.expectInk([1, 1, 1, 1, 1, 1], { board: 1, radius: 6 });
});

test('every box of the square gets about the same share of the hits', async ({ page }) => {
  const figure = await figureOn(page, 'heat-map');
  await figure.choose('Square');
  for (const place of [
    [9, 1, 1, 1],
    [3, 2, 5, 1],
    [1, 2, 1, 20],
  ]) {
    await figure.click(await figure.place(place));
    const hits = Number(/(\d+) hits/.exec(await figure.status.textContent())[1]);
    expect(Math.abs(hits / (800_000 / 32 ** 2) - 1)).toBeLessThan(0.15);
  }
});
