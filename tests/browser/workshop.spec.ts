import { readFileSync } from 'node:fs';
import { downloadOf, inFrame, openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

test.use({ viewport: { width: 1366, height: 768 } });

const FERN = [
  '0 0 0 0.16 0 0 0.01',
  '0.85 0.04 -0.04 0.85 0 1.6 0.85',
  '0.2 -0.26 0.23 0.22 0 1.6 0.07',
  '-0.15 0.28 0.26 0.24 0 0.44 0.07',
];
const FERN_LINK = `maps=${FERN.join(';').replaceAll(' ', ',')}`;

function pasteInto(field, text) {
  return field.evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

const overlaps = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

for (const [name, link] of [
  ['triangle', ''],
  ['fern', FERN_LINK],
]) {
  test(`the ${name} is 460 px tall, and every grip is whole and clear of the actions`, async ({
    page,
  }) => {
    const figure = await openStudio(page, 'editor', link);
    const [foot, top] = [await figure.place(inFrame(0, 0)), await figure.place(inFrame(0, 1))];
    expect(foot.y - top.y).toBeGreaterThanOrEqual(460);
    await expect(page.getByRole('button', { name: 'Flip' })).toHaveCount(0);
    const board = await figure.board().boundingBox();
    for (const letter of 'ABC') {
      await figure.press(`Map ${letter}`);
      const actions = await figure.root
        .getByRole('group', { name: `Change map ${letter}` })
        .boundingBox();
      const grips = await page
        .locator('.grip')
        .evaluateAll((all) => all.map((grip) => grip.getBoundingClientRect().toJSON()));
      for (const grip of grips) {
        const middle = grip.y + grip.height / 2 - board.y;
        expect(Math.min(middle, board.height - middle)).toBeGreaterThan(14.5);
        expect(overlaps(grip, actions)).toBe(false);
      }
    }
  });
}

test('a book’s table is typed with Tab alone, and the frame fits it', async ({ page }) => {
  const figure = await openStudio(page, 'editor');
  await figure.press('Clear');
  await page.getByLabel('a of map A').focus();
  for (const number of FERN.join(' ').split(' ')) {
    await page.keyboard.type(number);
    await page.keyboard.press('Tab');
  }
  await expect(page).toHaveURL(new RegExp(`#${FERN_LINK}&frame=-2.2,0(\\.\\d)?,2.7,10$`));
});

test('a pasted table is one step to undo, and one in doubt is drawn to choose from', async ({
  page,
}) => {
  const figure = await openStudio(page, 'editor');
  const maps = page.locator('.map-list [aria-pressed]');
  await pasteInto(page.getByLabel('a of map A'), `a b c d e f p\n${FERN.join('\n')}`);
  await expect(maps).toHaveCount(4);
  await figure.press('Undo');
  await expect(maps).toHaveCount(3);
  await pasteInto(page.getByLabel('a of map A'), '.4 0 0 0 .4 0\n.4 0 .6 0 .4 0\n.4 0 .3 0 .4 .6');
  await figure.press('Load');
  await expect(page).toHaveURL(/#maps=0.4,0,0,0.4,0,0;0.4,0,0,0.4,0.6,0;/);
});

test('a map is given a size where it lies', async ({ page }) => {
  const figure = await openStudio(page, 'editor');
  await figure.press('Map B');
  await page.getByRole('combobox', { name: 'Size' }).selectOption('Size 1/4');
  await expect(page).toHaveURL(/;0.25,0,0,0.25,0.125,0.125;/);
});

test('the fern’s PNG has the fern’s shape', async ({ page }) => {
  await openStudio(page, 'editor', `${FERN_LINK}&dots=10000`);
  await unfold(page, 'Export');
  const png = readFileSync(await downloadOf(page, 'Download PNG'));
  // It is 4.84 wide and 10 tall, with a border of 0.3.
  expect(png.readUInt32BE(16) / png.readUInt32BE(20)).toBeCloseTo(5.44 / 10.6, 1);
});

test('a long sentence is whole, and leaves the panel its full height', async ({ page }) => {
  await openStudio(
    page,
    'playground',
    'n=6&forbid=1&forbid2=2,3&never=AD&weights=1,2,1,2,1,2&dots=100',
  );
  const [sentence, panel] = [page.locator('.sentence'), page.locator('.panel > form')];
  await expect(sentence).toBeInViewport({ ratio: 1 });
  expect(overlaps(await sentence.boundingBox(), await panel.boundingBox())).toBe(false);
  expect((await panel.boundingBox()).height).toBeGreaterThan(660);
});
