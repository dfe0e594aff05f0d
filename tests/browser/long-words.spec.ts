import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { listLanguages } from '../../src/build/languages/list.ts';
import { readCatalogs } from '../../src/build/messages/catalogs.ts';
import { lengthen } from '../long-words/lengthen.ts';
import { misfitsIn, plainWordsIn, textsIn } from './support/long-words.ts';
import { ROOT, startSite } from './support/site.ts';
import { expect, test } from './support/test.ts';
import { tour } from './support/tour.ts';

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

// One test, because a failure would have each of several build the site again.
test(
  'in a language of long words, no English is left and every layout bends',
  { tag: '@sweep' },
  async ({ page }) => {
    test.setTimeout(600_000);
    const { address, stop } = await startSite(buildInLongWords());
    const english = {};
    const misfits = await tour(page, address, {
      nameOf: lengthen,
      async read(part, path) {
        for (const { word, text } of await part.evaluate(plainWordsIn))
          if (!PLAIN.has(word) && !isAddress(text, path)) english[word] ??= `${path}: ${text}`;
      },
    });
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

/** A point in a number, unless it sets thousands apart or is part of a record's or a version's name. */
const DECIMAL_POINT = /(?<![\w.])(0\.\d|\d{1,3}\.(\d\d?|\d{4,})(?!\d))/;

for (const { code, folder } of listLanguages().slice(1)) {
  test(
    `in ${code}, every layout bends and no number has a decimal point`,
    { tag: '@sweep' },
    async ({ page, baseURL }) => {
      test.setTimeout(600_000);
      const words = readCatalogs(folder);
      const names = { Import: words.get('studio-import').open, Embed: words.get('board').embed };
      const points = {};
      const misfits = await tour(page, `${baseURL}${code}/`, {
        nameOf: (name) => names[name],
        async read(part, path) {
          for (const text of await part.evaluate(textsIn))
            if (DECIMAL_POINT.test(text) && !text.startsWith(baseURL)) points[text] ??= path;
        },
      });
      expect.soft(points, 'decimal points').toEqual({});
      expect.soft(misfits, 'layouts that do not bend').toEqual({});
    },
  );
}
