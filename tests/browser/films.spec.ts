import { readFileSync } from 'node:fs';
import { figureOn } from './support/figure.ts';
import { downloadOf, openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const SCRUBBER = 'Place in the film';
const scrubberOf = (page) => page.getByRole('slider', { name: SCRUBBER });

/** While a film plays, its figure never settles. */
const click = (page, name) => page.getByRole('button', { name, exact: true }).first().click();

test('a whole turn really turns, in a view that holds still', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'n=3&turn=0&to-turn=360;0;0&dots=50000');
  const top = await figure.place([1, 0, 0]);
  // Half a turn about A stands its copy on its head, above A.
  const above = await figure.place([6, -1, -1]);
  await figure.expectEmpty(above);
  await figure.slide(SCRUBBER, 60);
  await figure.expectInk(above);
  expect(await figure.place([1, 0, 0])).toEqual(top);
  await expect(figure.root.locator('figcaption')).toContainText('turn 180°');
  await expect(page.locator('.sentence')).toBeHidden();

  await click(page, 'Play the film');
  await expect(scrubberOf(page)).not.toHaveValue('60');
  await figure.press('Pause the film');
  await figure.choose('Last frame');
  await figure.expectEmpty(above);
});

test('a film is made in the editor, plays once, and is kept and undone', async ({ page }) => {
  const figure = await openStudio(page, 'editor', 'dots=20000');
  await unfold(page, 'Film');
  await figure.press('Make a film');
  await expect(figure.status).toContainText('both frames are the same');
  await expect(page.locator('.film-guide')).toContainText('Nothing changes');
  await figure.type('Turn of B on the way', '-360');
  await expect(page.locator('.film-guide')).toContainText('1 copy turns.');
  await figure.type('Seconds', '1');
  await figure.toggle('Loop');
  await expect(page).toHaveURL(/to-turn=0;-360;0&seconds=1&loop=0/);
  await click(page, 'Play the film');
  await expect(figure.status).toContainText('playing');
  await expect(figure.status).toContainText('This is the last frame');

  await figure.press('Remove the film');
  await expect(page.getByRole('button', { name: 'Roll the die' })).toBeVisible();
  await expect(page).not.toHaveURL(/to-/);
  await figure.press('Undo');
  await expect(page).toHaveURL(/to-turn=0;-360;0/);
  await page.getByRole('button', { name: 'Embed' }).click();
  await expect(page.locator('dialog textarea')).toHaveValue(/embed\/editor\/#.*to-turn=0;-360;0/);
  await page.goto('editor/');
  await expect(page.getByRole('checkbox', { name: 'Loop' })).not.toBeChecked();
});

test('frames that cannot be joined say so, and offer a way out', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'n=3&to-n=5&dots=20000');
  await expect(figure.alert).toContainText('the first has 3 vertices, and the last has 5');
  await expect(page.getByRole('button', { name: 'Play the film' })).toBeDisabled();
  await figure.choose('Last frame');
  await figure.press('Use this frame for both');
  await expect(figure.alert).toHaveCount(0);
  await expect(page).toHaveURL(/#n=5/);
});

test('a GIF can be canceled, and loops there and back @sweep', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'to-r=0.3&dots=20000&seconds=20');
  await unfold(page, 'Film');
  await click(page, 'Download GIF');
  await expect(page.getByRole('progressbar', { name: 'Making the file' })).toBeVisible();
  await figure.press('Cancel');
  await figure.type('Seconds', '1');
  const bytes = readFileSync(await downloadOf(page, 'Download GIF'));

  // The browser's own decoder reads it.
  const gif = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await decoder.tracks.ready;
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const inks = [];
    for (const frameIndex of [0, 10, 25, 40]) {
      const { image } = await decoder.decode({ frameIndex });
      const pixels = new Uint32Array(image.allocationSize() / 4);
      await image.copyTo(pixels);
      inks.push(pixels.filter((pixel) => pixel !== 0xffffffff).length);
      image.close();
    }
    return { frameCount, loops: repetitionCount === Infinity, inks };
  }, bytes.toString('base64'));
  const [first, going, last, returning] = gif.inks;
  expect(gif).toMatchObject({ frameCount: 50, loops: true });
  expect([first > going, going > last, last > 0, returning]).toEqual([true, true, true, going]);
});

test('the gallery’s films are still until asked, and play one at a time', async ({ page }) => {
  await page.goto('gallery/');
  const first = page.locator('.still').first();
  const picture = () => first.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  await expect(first).toHaveAttribute('data-dots', '80000');
  await page.getByRole('radio', { name: 'Films' }).check();
  await expect(page.getByRole('button', { name: 'Play the film' })).toHaveCount(6);
  const poster = await picture();
  await click(page, 'Play the film');
  await expect.poll(picture).not.toBe(poster);
  await click(page, 'Play the film');
  await expect(page.getByRole('button', { name: 'Pause the film' })).toHaveCount(1);
});

test('Guess the turn takes a symmetric answer, keeps it, and goes on to a film', async ({
  page,
}) => {
  // It hides −30° at each corner, and 30° at the center.
  await page.goto('puzzles/guess-the-turn/#level=3&puzzle=3');
  const figure = await figureOn(page, 'guess-the-turn');
  for (const vertex of 'ABC') await figure.slide(`Turn at ${vertex}`, -30);
  await expect(figure.status).not.toContainText('Solved');
  await figure.slide('Turn at D', 150);
  await expect(figure.status).toContainText('Solved');
  await page.reload();
  await expect(figure.status).toContainText('Solved');
  expect(await page.evaluate(() => localStorage['chaos-game/1/solved/guess-the-turn/3/3'])).toBe(
    '1',
  );

  await page.getByRole('radio', { name: 'Level 4' }).check();
  await click(page, 'Play the film');
  await expect(scrubberOf(page)).not.toHaveValue('10');
  await figure.press('Pause the film');
  await figure.slide('Turn at B', 360);
  await expect(figure.status).toContainText('Solved');
});
