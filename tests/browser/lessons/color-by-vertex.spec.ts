import { figureOn } from '../support/figure.ts';
import { expect, test } from '../support/test.ts';

/** Where the two lower parts of a cell meet: a place that is rich in dots. */
const [IN_A, IN_B, IN_C] = [
  [2, 1, 1],
  [1, 2, 1],
  [1, 1, 2],
];

test.beforeEach(({ page }) => page.goto('lessons/color-by-vertex/'));

test('each color keeps to its own part', async ({ page }) => {
  const figure = await figureOn(page, 'color-by-roll');
  await figure.press('+10,000');
  const inks = await Promise.all([IN_A, IN_B, IN_C].map((place) => figure.inkAt(place)));
  expect(inks.map(({ color }) => color)).toEqual(['red', 'green', 'blue']);
});

test('one color can be isolated and magnified', async ({ page }) => {
  const figure = await figureOn(page, 'one-color');
  await figure.choose('B');
  const top = await figure.place(IN_A);
  expect((await figure.inkAt(top)).color).toBe('gray');
  await figure.toggle('Magnify');
  expect((await figure.inkAt(top)).color).toBe('green');
});

test('the cell AB is red by its last roll and green by the one before', async ({ page }) => {
  const figure = await figureOn(page, 'rolls-back');
  const inAB = [10, 5, 1];
  expect((await figure.inkAt(inAB)).color).toBe('red');
  await figure.slide('Rolls back', 2);
  expect((await figure.inkAt(inAB)).color).toBe('green');
});

test('pointing at a cell reads its address', async ({ page }) => {
  const figure = await figureOn(page, 'read-address');
  await figure.slide('Level', 3);
  // Half C, a quarter A, an eighth B, and the last eighth shared equally.
  await figure.click(await figure.place([7, 4, 13]));
  await expect(figure.root.locator('.chip-row .chip')).toHaveText(['C', 'A', 'B']);
});

test('the rolls A, B, C put the dot in the cell CBA', async ({ page }) => {
  const figure = await figureOn(page, 'recent-rolls');
  await page.keyboard.type('135');
  await expect(figure.status).toContainText('cell CBA');
  const holdsDot = await figure.root
    .locator('[data-look=tinted]')
    .evaluate((cell, { x, y }) => cell.isPointInFill(new DOMPoint(x, y)), await figure.dot());
  expect(holdsDot).toBe(true);
});

test('the target’s edge does not win, and the hints lead to a best score', async ({ page }) => {
  const figure = await figureOn(page, 'target-game');
  for (const letter of 'AB') await figure.press(`Jump toward ${letter}`);
  await expect(figure.status).toContainText('edge');
  await figure.slide('Level', 5);
  for (let move = 0; move < 7; move++) {
    await figure.press('Hint');
    await figure.press(`Jump toward ${/move is (\w)/.exec(await figure.status.textContent())[1]}`);
  }
  await expect(figure.status).toContainText('Inside in 7 moves. Nobody can do better');
  const isOnTarget = await figure.root
    .locator('[data-look=target]')
    .evaluate((cell, { x, y }) => cell.isPointInFill(new DOMPoint(x, y)), await figure.dot());
  expect(isOnTarget).toBe(true);
});
