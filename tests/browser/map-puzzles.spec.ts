import { SOLUTIONS } from '../tools/puzzle-solutions.ts';
import { figureOn } from './support/figure.ts';
import { unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const GRIP_PLACES = { '1 1': 'top right corner', '1 0': 'right side' };

/** The screen's pixel for a place in an outline, whose sides run from 0 to 1. */
async function pixelIn(outline, x, y) {
  const path = await outline.locator('.shapes').getAttribute('d');
  const [x0, y0, x1, y1, , , x3, y3] = path.match(/-?[\d.]+/g).map(Number);
  return [x0 + x * (x1 - x0) + y * (x3 - x0), y0 + x * (y1 - y0) + y * (y3 - y0)];
}

/** One edit of a solution, with the mouse. Only a turn uses the keys. */
async function perform(page, edit) {
  const [action, map, ...rest] = edit.split(' ');
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  if (action === 'add') return press('Add a map');
  const chip = page.getByLabel(`Map ${map}`, { exact: true });
  if ((await chip.getAttribute('aria-pressed')) === 'false') await chip.click();
  if (action === 'duplicate') return press('Duplicate');
  if (action === 'turn') {
    for (let turned = 0; turned < Math.abs(rest[0]); turned += 15)
      await page.getByLabel(`Turn map ${map}`).press(rest[0] > 0 ? 'ArrowLeft' : 'ArrowRight');
    return;
  }
  const [across, up, , x, y] = rest.map(Number);
  const selected = page.locator('.frame-copy[data-selected]');
  const from = await pixelIn(selected, (across + 1) / 2, (up + 1) / 2);
  const to = await pixelIn(page.locator('.frame-copy').first(), x / 24, y / 24);
  const place = action === 'move' ? '' : ` by its ${GRIP_PLACES[`${across} ${up}`]}`;
  const grip = await page.getByLabel(`${action} map ${map}${place}`).boundingBox();
  const middle = [grip.x + grip.width / 2, grip.y + grip.height / 2];
  await page.mouse.move(...middle);
  await page.mouse.down();
  await page.mouse.move(...middle.map((at, axis) => at + to[axis] - from[axis]), { steps: 2 });
  await page.mouse.up();
}

for (const id of ['lace', 'old-oak', 'bramble', 'frond', 'snowflake', 'maple']) {
  test(`${id} is solved on the board`, { tag: '@sweep' }, async ({ page }) => {
    await page.goto(`puzzles/${id}/`);
    for (const edit of SOLUTIONS[id].split('; ')) {
      await expect(page.locator('.match')).toContainText('Match:');
      await perform(page, edit);
    }
    await expect(page.locator('.match')).toContainText('Solved');
    await expect(page.locator('.target-layers')).toHaveCount(0);
  });
}

test('the target lies over the copies, and can be read in words', async ({ page }) => {
  await page.goto('puzzles/missing-tile/');
  await figureOn(page, 'editor');
  const shown = page.locator('.studio-figure canvas:visible');
  const target = () => shown.last().evaluate((canvas) => canvas.toDataURL());
  await expect(shown).toHaveCount(2);
  const before = await target();
  await page.getByRole('button', { name: 'Add a map' }).click();
  await figureOn(page, 'editor');
  expect((await target()) === before).toBe(true);
  await unfold(page, 'The picture in words');
  await expect(page.getByText('the middle square is a hole')).toBeVisible();
});
