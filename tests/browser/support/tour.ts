import { expect } from '@playwright/test';
import { wakeAll } from './figure.ts';
import { misfitsIn } from './long-words.ts';
import { PAGES } from './site.ts';

/** Widths in pixels. */
const [PHONE, LAPTOP] = [320, 1366];

/** A studio's beats never end. */
const MOST_BEATS = 15;

/** The buttons that open a dialog, on pages that can also be presented. */
const DIALOGS = {
  'playground/': ['Import'],
  'editor/': ['Import'],
  'lessons/roll-the-die/': ['Embed'],
};

/**
 * Calls `read` with every page, beat and dialog of the site at `address`, and returns the layouts
 * that do not bend. `nameOf` gives a button's name in the site's language.
 */
export async function tour(page, address, { nameOf, read }) {
  const misfits = {};
  const resize = async (width) => {
    await page.setViewportSize({ width, height: 768 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  await resize(PHONE);

  for (const path of PAGES) {
    const lookAt = async (part) => {
      await read(part, path);
      for (const misfit of await part.evaluate(misfitsIn))
        misfits[`At ${page.viewportSize().width} px, ${misfit}`] ??= path;
    };
    const lookAtPage = async () => {
      for (const width of [LAPTOP, PHONE]) {
        await resize(width);
        await lookAt(page.locator('body'));
      }
    };
    await page.goto(address + path);
    await wakeAll(page);
    await page
      .locator('main details')
      .evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
    await playBeats(page, lookAt);
    await lookAtPage();
    if (path in DIALOGS) await openDialogs(page, DIALOGS[path].map(nameOf), lookAtPage);
  }
  return misfits;
}

/** Calls `look` with each figure, as it begins and after each of its beats. */
async function playBeats(page, look) {
  const playBeat = (root) => !root.dispatchEvent(new Event('next-beat', { cancelable: true }));
  for (const figure of await page.locator('[data-figure]').elementHandles()) {
    await figure.evaluate((root) => root.scrollIntoView({ block: 'center', behavior: 'instant' }));
    await look(figure);
    for (let beat = 0; beat < MOST_BEATS && (await figure.evaluate(playBeat)); beat++)
      await look(figure);
  }
}

async function openDialogs(page, buttons, look) {
  const lookInDialog = async () => {
    await expect(page.locator('dialog[open]')).toBeVisible();
    await look();
    await page.keyboard.press('Escape');
  };
  for (const name of buttons) {
    await page.getByRole('button', { name, exact: true }).first().click();
    await lookInDialog();
  }
  await page.keyboard.press('F5');
  await expect(page.locator('.presenter')).toBeVisible();
  for (const key of ['?', 'q']) {
    await page.keyboard.press(key);
    await lookInDialog();
  }
}
