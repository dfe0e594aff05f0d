import { expectNear, figureOn } from '../support/figure.ts';
import { inFrame } from '../support/studio.ts';
import { expect, test } from '../support/test.ts';

test.beforeEach(({ page }) => page.goto('lessons/maps-and-ferns/'));

async function embedded(page, name) {
  await page.goto(`embed/${name}/`);
  return figureOn(page, name);
}

async function centerOfHandle(figure, letter) {
  const handle = figure.root.getByRole('button', { name: `Outline ${letter}` });
  const [box, board] = [await handle.boundingBox(), await figure.board().boundingBox()];
  return { x: box.x + box.width / 2 - board.x, y: box.y + box.height / 2 - board.y };
}

test('the fern’s copies are found, after a missed flip, and the dots grow it again', async ({
  page,
}) => {
  const figure = await figureOn(page, '#fern');
  const laid = (flips) => `(50, 8, 0, 0) (53, 50, -3, 0) (40, 25, 50, 0) (61, 14, -50, ${flips})`;
  await figure.answer(laid(0));
  await expect(figure.status).toContainText('mirror image');
  await expect(page.locator('#fern [data-takeaway]')).not.toHaveAttribute('open');
  await figure.answer(laid(1));
  await figure.expectResult('right');
  await figure.expectDots(60_000);
  await expect(page.locator('#fern [data-takeaway]')).toHaveAttribute('open');
  expect((await figure.inkAt(await centerOfHandle(figure, 'B'))).color).toBe('green');
});

test('a mouse drags an outline by its body, and a click beside the picture takes one in hand', async ({
  page,
}) => {
  const figure = await figureOn(page, '#move');
  const before = await centerOfHandle(figure, 'C');
  const grip = { x: before.x + 40, y: before.y + 50 };
  await figure.click(grip);
  await expect(figure.root.getByRole('radio', { name: 'C' })).toBeChecked();
  expectNear(await centerOfHandle(figure, 'C'), before, 3);
  await figure.drag(grip, { x: grip.x - 200, y: grip.y - 30 });
  expectNear(await centerOfHandle(figure, 'C'), { x: before.x - 200, y: before.y - 30 }, 5);
});

test('the dots of the found maps fill three quarters, and leave the fourth empty', async ({
  page,
}) => {
  const figure = await figureOn(page, '#turn');
  await figure.press('Show me');
  await figure.expectDots(60_000);
  const quarters = [0.25, 0.75].flatMap((x) => [0.25, 0.75].map((y) => inFrame(x, y)));
  const inked = [];
  for (const quarter of quarters)
    inked.push((await figure.inkAt(quarter, { radius: 50 })).share > 0);
  expect(inked.filter(Boolean)).toHaveLength(3);
});

test('the leaf is covered by rough drags, and the die then draws it', async ({ page }) => {
  const figure = await figureOn(page, '#cover');
  const tip = await centerOfHandle(figure, 'D');
  const lay = async (letter, x, y) =>
    figure.drag(await centerOfHandle(figure, letter), { x: tip.x + x, y: tip.y + y });
  await lay('A', -70, 120);
  await lay('B', 95, 150);
  await lay('C', 15, 90);
  await figure.press('Check');
  await expect(figure.status).toContainText(/Outline [AB] fits .* after 2 presses/);
  await figure.choose('A');
  await figure.press('Turn it counter-clockwise', 2);
  await figure.choose('B');
  await figure.press('Turn it clockwise', 2);
  await figure.press('Check');
  await figure.expectResult('right');
  await figure.expectDots(200_000);
  await figure.expectInk(tip);
  await figure.expectEmpty({ x: tip.x - 150, y: tip.y });
});

test('without map C, the leaves on the left go all the way up', async ({ page }) => {
  const figure = await figureOn(page, 'fern-without');
  const { width, height } = await figure.board().boundingBox();
  const highOnTheLeft = { x: width / 2 - 0.1 * height, y: 0.38 * height };
  await figure.expectInk(highOnTheLeft);
  await figure.toggle('C, left leaf');
  await figure.expectEmpty(highOnTheLeft);
});

test('the second round opens the corners of each square', async ({ page }) => {
  const figure = await figureOn(page, 'three-squares');
  await figure.expectInk(inFrame(0.06, 0.4));
  await figure.press('Next round');
  await figure.expectEmpty(inFrame(0.06, 0.4));
});

test('dragging one copy changes the others', async ({ page }) => {
  const figure = await embedded(page, 'move-a-map');
  await figure.expectEmpty(inFrame(0.02, 0.4));
  await figure.drag(await figure.place(inFrame(0.6, 0.6)), await figure.place(inFrame(0.35, 0.6)));
  await figure.expectInk(inFrame(0.02, 0.4));
});

test('the grips of each stage stretch, turn and shear', async ({ page }) => {
  const stages = [
    ['stretch-a-map', 'Stretch map A by its right side', '52% as wide'],
    ['turn-a-map', 'Turn map A', 'turned −1°'],
    ['shear-a-map', 'Shear map A by its top side', 'sheared'],
  ];
  for (const [name, grip, outcome] of stages) {
    const figure = await embedded(page, name);
    await figure.root.getByRole('button', { name: grip }).press('ArrowRight');
    await expect(figure.status).toContainText(outcome);
  }
});

test('the dot jumps to the matching place in the copy', async ({ page }) => {
  const figure = await embedded(page, 'dot-through-maps');
  await page.keyboard.press('5');
  await figure.settle();
  await figure.expectInk(inFrame(0.5 + 0.27 / 2, 0.9 / 2), { radius: 3 });
});

test('only the weighted die reaches the fern’s tip', async ({ page }) => {
  const figure = await figureOn(page, 'fern-weights');
  await figure.slide('Dots', 4);
  const { width, height } = await figure.board().boundingBox();
  const tip = { x: width / 2 + 0.21 * height, y: 0.07 * height };
  await figure.expectEmpty(tip, { board: 0 });
  await figure.expectInk(tip, { board: 1 });
});

test('the matrix follows its map', async ({ page }) => {
  const figure = await figureOn(page, 'six-numbers');
  await figure.press('Turn A by 90°');
  await expect(figure.root.locator('.matrix.square span')).toHaveText([
    'a = 0',
    'b = −0.5',
    'c = 0.5',
    'd = 0',
  ]);
});
