import { figureOn } from '../support/figure.ts';
import { inFrame } from '../support/studio.ts';
import { expect, test } from '../support/test.ts';

test.beforeEach(({ page }) => page.goto('lessons/maps-and-ferns/'));

test('the second round opens the corners of each square', async ({ page }) => {
  const figure = await figureOn(page, 'three-squares');
  await figure.expectInk(inFrame(0.06, 0.4));
  await figure.press('Next round');
  await figure.expectEmpty(inFrame(0.06, 0.4));
});

test('dragging one copy changes the others', async ({ page }) => {
  const figure = await figureOn(page, 'move-a-map');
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
    const figure = await figureOn(page, name);
    await figure.root.getByRole('button', { name: grip }).press('ArrowRight');
    await expect(figure.status).toContainText(outcome);
  }
});

test('the dot jumps to the matching place in the copy', async ({ page }) => {
  const figure = await figureOn(page, 'dot-through-maps');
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
