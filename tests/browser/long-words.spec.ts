import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { lengthen } from '../long-words/lengthen.ts';
import { wakeAll } from './support/figure.ts';
import { misfitsIn, plainWordsIn } from './support/long-words.ts';
import { PAGES, ROOT, startSite } from './support/site.ts';
import { expect, test } from './support/test.ts';

const [PHONE, LAPTOP] = [320, 1366];

/** Words that are the same in every language, or that the browser translates. */
const PLAIN = new Set([
  // The people in the gallery's credits.
  ...'Mitch Richling Eric Rovell Vicsek Helge von Koch Paul John Heighway Michael Barnsley'.split(
    ' ',
  ),
  // Intl.ListFormat writes these, and the made-up language has English's tag.
  ...['and', 'or'],
]);

/** An embed's title is its address, which is the same in every language. */
const isAddress = (text, path) =>
  path.startsWith('embed/') && text.startsWith(`${path.split('/')[1].replaceAll('-', ' ')} · `);

function buildInLongWords() {
  const folder = join(ROOT, '.output/long-words-site');
  const env = { ...process.env, WORDS_FOLDER: '.output/long-words' };
  const run = (...command) => execFileSync(process.execPath, command, { cwd: ROOT, env });
  run('tests/long-words/make.ts');
  run('node_modules/astro/bin/astro.mjs', 'build', '--silent', '--outDir', folder);
  return folder;
}

/** A studio's beats never end. */
const MOST_BEATS = 15;

/** Calls `look` with each figure, as it begins and after each of its beats. */
async function playBeats(page, look) {
  const playBeat = (root) => !root.dispatchEvent(new Event('next-beat', { cancelable: true }));
  for (const figure of await page.locator('[data-figure]').elementHandles()) {
    await figure.evaluate((root) => root.scrollIntoView({ block: 'center', behavior: 'instant' }));
    await page.waitForFunction((root) => !root.closest('astro-island[ssr]'), figure);
    await look(figure);
    for (let beat = 0; beat < MOST_BEATS && (await figure.evaluate(playBeat)); beat++)
      await look(figure);
  }
}

/** The buttons that open a dialog, on pages that can also be presented. */
const DIALOGS = {
  'playground/': ['Import'],
  'editor/': ['Import'],
  'lessons/roll-the-die/': ['Embed'],
};

async function openDialogs(page, buttons, look) {
  const lookInDialog = async () => {
    await expect(page.locator('dialog[open]')).toBeVisible();
    await look();
    await page.keyboard.press('Escape');
  };
  for (const name of buttons) {
    await page
      .getByRole('button', { name: lengthen(name), exact: true })
      .first()
      .click();
    await lookInDialog();
  }
  await page.keyboard.press('F5');
  await expect(page.locator('.presenter')).toBeVisible();
  for (const key of ['?', 'q']) {
    await page.keyboard.press(key);
    await lookInDialog();
  }
}

// One test, because a failure would have each of several build the site again.
test(
  'in a language of long words, no English is left and every layout bends',
  { tag: '@sweep' },
  async ({ page }) => {
    test.setTimeout(600_000);
    const { address, stop } = await startSite(buildInLongWords());
    const [english, misfits] = [{}, {}];
    const resize = async (width) => {
      await page.setViewportSize({ width, height: 768 });
      await page.evaluate(() => new Promise(requestAnimationFrame));
    };
    await resize(PHONE);

    for (const path of PAGES) {
      const lookAt = async (part) => {
        for (const { word, text } of await part.evaluate(plainWordsIn))
          if (!PLAIN.has(word) && !isAddress(text, path)) english[word] ??= `${path}: ${text}`;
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
      await page.locator('details').evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
      await playBeats(page, lookAt);
      await lookAtPage();
      if (path in DIALOGS) await openDialogs(page, DIALOGS[path], lookAtPage);
    }
    stop();

    expect.soft(english, 'words that no catalog holds').toEqual({});
    expect.soft(misfits, 'layouts that do not bend').toEqual({});
  },
);

test('the sweep’s own checks notice a plain word and a clipped control', async ({ page }) => {
  await page.setContent(`<meta charset="utf-8"><figure data-figure="small" style="width: 20px">
    <button aria-label="Reset">Róllñöšéç r AB dot</button></figure>`);
  const words = await page.locator('body').evaluate(plainWordsIn);
  expect(words.map(({ word }) => word)).toEqual(['Reset', 'dot']);
  expect(await page.locator('body').evaluate(misfitsIn)).toEqual([
    expect.stringContaining('small cuts figure > button'),
  ]);
});
