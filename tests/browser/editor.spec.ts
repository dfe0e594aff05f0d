import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { figureOn } from './support/figure.ts';
import { ROOT } from './support/site.ts';
import { downloadOf, inFrame, openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const open = (page, link = '') => openStudio(page, 'editor', link);

const numbers = (page) =>
  Promise.all([...'abcdef'].map((name) => page.getByLabel(`${name} of map A`).inputValue()));

test('handles and number fields keep in step, and each drag undoes whole', async ({ page }) => {
  const figure = await open(page);
  await figure.toggle('Snap');
  await figure.drag(await figure.place(inFrame(0.6, 0.6)), await figure.place(inFrame(0.35, 0.6)));
  expect(await numbers(page)).toEqual(['0.5', '0', '0', '0.5', '0', '0.5']);
  await figure.drag(await figure.place(inFrame(0.25, 1)), await figure.place(inFrame(0.25, 0.5)));
  expect(await numbers(page)).toEqual(['0.5', '0', '0', '-0.5', '0', '1']);
  await figure.press('Undo');
  await figure.type('e of map A', '1/2');
  await figure.expectInk(inFrame(0.98, 0.9));
  await figure.click(await figure.place(inFrame(0.2, 0.8)));
  await expect(page.locator('.grip')).toHaveCount(0);
});

test('a map of no area can be picked, and scale and turn can be typed', async ({ page }) => {
  const figure = await open(page, 'maps=0.5,0,0,0.5,0,0;0,0,0,0.5,0.8,0.5&frame=0,0,1,1');
  await figure.click(await figure.place(inFrame(0.81, 0.9)));
  await unfold(page, 'Scale, turn, shear');
  await figure.type('Scale x', '50%');
  await figure.type('Turn, degrees', '90');
  await expect(page).toHaveURL(/;0,-0.5,0.5,0,0.8,0.5&/);
});

test('adding, duplicating, deleting, clearing and loading all undo', async ({ page }) => {
  const figure = await open(page);
  const maps = page.locator('.map-list [aria-pressed]');
  const changes = [
    ['Add a map', 4],
    ['Duplicate', 5],
    ['Delete', 4],
    ['Clear', 0],
  ];
  for (const [button, count] of changes) {
    await figure.press(button);
    await expect(maps).toHaveCount(count);
  }
  await page.getByLabel('Example').selectOption('Carpet');
  await expect(maps).toHaveCount(8);
  for (const count of [0, 4, 5, 4, 3]) {
    await figure.press('Undo');
    await expect(maps).toHaveCount(count);
  }
});

test('a map that does not shrink is warned of and runs; an escape is explained', async ({
  page,
}) => {
  const figure = await open(page, 'maps=1.1,0,0,0.5,0,0,1;0.2,0,0,0.5,0.5,0.5,1');
  await expect(page.getByRole('alert')).toContainText('Map A does not shrink');
  await figure.expectDots(500_000);
  await figure.type('a of map B', '1.2');
  await expect(figure.alert).toContainText('escapes');
});

test('round 1 fills each copy of the frame, and 100 fresh moves give the attractor', async ({
  page,
}) => {
  const figure = await open(page, 'dots=50000');
  await unfold(page, 'Ways to draw');
  await page.getByLabel('Draw by').selectOption({ index: 1 });
  await figure.slide('Round', 1);
  await figure.expectInk(inFrame(0.06, 0.4));
  await page.getByLabel('Draw by').selectOption({ index: 2 });
  await figure.settle();
  await figure.expectEmpty(inFrame(0.06, 0.4));
});

test('an import shows each reading, and changes nothing until Load', async ({ page }) => {
  const figure = await open(page);
  const dialog = page.getByRole('dialog');
  await figure.press('Import');
  await dialog.getByRole('textbox').fill('0,5;0;0;0,5;0;0\n0,5;0;x;0,5;1;0');
  await expect(dialog.getByRole('alert')).toHaveText('Line 2: “x” is not a number.');
  await dialog.getByRole('textbox').fill('0,5;0,1;0,2;0,5;0;0\n0,5;0;0;0,5;1;0');
  await expect(dialog.locator('[data-dots="80000"]').first()).toBeVisible();
  await dialog.getByRole('radio', { name: 'By columns' }).check();
  await expect(page.locator('.map-list [aria-pressed]')).toHaveCount(3);
  await figure.press('Load');
  await expect(page).toHaveURL(/#maps=0.5,0.2,0.1,0.5,0,0;0.5,0,0,0.5,1,0&/);
  await figure.press('Undo');
  await expect(page.locator('.map-list [aria-pressed]')).toHaveCount(3);
});

test('a dropped .ifs file lists its entries', async ({ page }) => {
  await open(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['<b>one</b> {\n.5 0 0 .5 0 0 1\n}\ntwo (3D) {\n}'], 'a.ifs'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.getByRole('dialog').locator('li')).toHaveText([
    /<b>one<\/b>/,
    /3D entries are not supported/,
  ]);
});

test('a playground game comes back from its file, from a named save, and after a closed tab', async ({
  page,
  context,
}) => {
  const figure = await openStudio(page, 'playground', 'n=7&forbid=0');
  await figure.type('r for all vertices', '1/3');
  await unfold(page, 'Save and open');
  await page.getByLabel('Name').fill('<i>Mine</i>');
  await figure.press('Save in browser');
  const file = await downloadOf(page, 'Download file');
  const game = /playground\/#n=7&r=1\/3&forbid=0$/;

  const other = await context.newPage();
  const editor = await open(other);
  await editor.press('Import');
  await other.locator('[type=file]').setInputFiles(file);
  await expect(other.getByRole('dialog')).toContainText('<i>Mine</i>');
  await other.getByRole('button', { name: 'Load' }).click();
  await expect(other).toHaveURL(game);
  await open(other);
  await unfold(other, 'Save and open');
  await other.getByRole('button', { name: 'Open <i>Mine</i>' }).click();
  await expect(other).toHaveURL(game);
  await page.close();
  await openStudio(other, 'playground');
  await expect(other.locator('.sentence')).toContainText('heptagon and jump 66.7%');
});

test('saves, last work and solved puzzles stored by version 1 are found', async ({ page }) => {
  const text = readFileSync(join(ROOT, 'tests/fixtures/saved-v1.json'), 'utf8');
  const stored = {
    'chaos-game/1/save/Two maps': text,
    'chaos-game/1/last/editor': text,
    'chaos-game/1/solved/lean': '1',
  };
  await page.addInitScript((items) => Object.assign(localStorage, items), stored);
  await open(page);
  await expect(page.locator('.map-list [aria-pressed]')).toHaveCount(2);
  await unfold(page, 'Save and open');
  await expect(page.getByRole('button', { name: 'Open Two maps' })).toBeVisible();
  await page.goto('puzzles/');
  await expect(page.getByRole('link', { name: 'The sail' })).toContainText('Solved');
});

test('full storage gets a message, and editing goes on', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  const figure = await open(page);
  await figure.press('Add a map');
  await expect(figure.alert).toContainText('blocked or full');
  await figure.press('Add a map');
  await expect(page.locator('.map-list [aria-pressed]')).toHaveCount(5);
});

test('an export says what its format cannot hold', async ({ page }) => {
  await open(page);
  await unfold(page, 'Export');
  expect(JSON.parse(readFileSync(await downloadOf(page, 'Three-point JSON'), 'utf8'))[1]).toEqual([
    0, 0, 0.5, 0, 0, 0.5,
  ]);
  await expect(page.getByText('holds no weights')).toBeVisible();
});

test('the first puzzle is solved by keyboard alone', async ({ page }) => {
  await page.goto('puzzles/lean/');
  await expect(page.locator('.match')).toContainText('Match:');
  await page.getByLabel('Map A', { exact: true }).press('Enter');
  for (let press = 0; press < 6; press++) await page.getByLabel('Move map A').press('ArrowLeft');
  await expect(page.locator('.match')).toContainText('Solved');
});

test('a link to Guess the rule gives its puzzle, which its rule solves', async ({ page }) => {
  await page.goto('puzzles/guess-the-rule/#level=3&puzzle=3');
  const figure = await figureOn(page, 'guess-the-rule');
  await figure.slide('corners', 5);
  await figure.slide('r,', 0.4);
  await figure.press('Forbid offset 1');
  await expect(figure.status).toContainText('Nearness of settings:');
  await figure.press('Forbid offset 2');
  await expect(figure.status).toContainText('Solved');
});
