import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { figureOn } from './support/figure.ts';
import { ROOT } from './support/site.ts';
import { expect, test } from './support/test.ts';
import { wordsOf } from './support/words.ts';

async function changeTo(page, name) {
  await page.locator('.languages summary').click();
  await page.getByRole('link', { name }).click();
}

test('a change of language keeps the step, its figure and the theme', async ({ page }) => {
  await page.goto('lessons/roll-the-die/?theme=dark');
  const first = await figureOn(page, 'roll-by-hand');
  for (let roll = 0; roll < 3; roll++) await first.press('Roll the die');
  const rolled = await page.locator('#roll .roll-strip').textContent();
  await page.locator('#thousands').evaluate((step) => step.scrollIntoView({ behavior: 'instant' }));
  await expect(page.locator('.languages[data-afloat]')).toBeInViewport();

  await changeTo(page, 'Русский');
  await expect(page).toHaveURL(/\/ru\/lessons\/roll-the-die\/\?theme=dark#thousands$/);
  await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
  await expect(page.locator('#thousands h2')).toBeInViewport();
  await (await figureOn(page, 'roll-by-hand')).expectDots(3);
  expect((await page.locator('#roll .roll-strip').textContent()).match(/[A-C1-6]/g)).toEqual(
    rolled.match(/[A-C1-6]/g),
  );
  expect(await page.evaluate(() => Object.keys(localStorage))).not.toContain('chaos-game/carried');
});

test('a change of language keeps a game, whose link has a point in every language', async ({
  page,
}) => {
  await page.goto('playground/#n=5&r=0.375&dots=1000');
  await changeTo(page, 'Español');
  await expect(page).toHaveURL(/\/es\/playground\/#n=5&r=0.375&dots=1000/);
  const fields = page.locator('.field input');
  const texts = () => fields.evaluateAll((inputs) => inputs.map(({ value }) => value));
  await expect.poll(texts).toContain('0,375');
  const r = fields.nth((await texts()).indexOf('0,375'));
  for (const [typed, linked] of [
    ['0,4', 'r=0.4'],
    ['0.45', 'r=0.45'],
    ['1,125', 'r=1.125'],
  ]) {
    await r.fill(typed);
    await r.press('Enter');
    await expect(page).toHaveURL(new RegExp(linked));
  }
  await changeTo(page, 'English');
  await expect(page).toHaveURL(/\d\/playground\/#n=5&r=1.125/);
});

test('a task solved in Russian, with Cyrillic letters, is solved in English', async ({ page }) => {
  const { inWords, check } = wordsOf('ru', 'task');
  const solve = async (task, typed) => {
    await task.getByRole('button', { name: inWords }).click();
    await task.getByRole('textbox').fill(typed);
    await task.getByRole('button', { name: check, exact: true }).click();
    await expect(task).toHaveAttribute('data-result', 'right');
  };
  await page.goto('ru/embed/spell-cell/#cell=CAB&level=3');
  await solve(page.locator('[data-task]'), 'сав');

  // Halfway from (30, 23) to A, which is at (50, 87).
  await page.goto('ru/lessons/roll-the-die/#guess');
  const task = page.locator('#guess [data-task]');
  await solve(task, '(39,9; 54,8)');
  await page.goto('lessons/roll-the-die/#guess');
  await expect(task).toHaveAttribute('data-result', 'right');
});

test('shortcuts work on a Cyrillic keyboard', async ({ page }) => {
  const press = (init) =>
    page.locator('body').dispatchEvent('keydown', { ...init, bubbles: true, cancelable: true });
  await page.goto('ru/lessons/roll-the-die/?present');
  await expect(page.locator('.presenter')).toBeVisible();
  await press({ key: 'щ', code: 'KeyO' });
  await expect(page.getByRole('dialog')).toBeVisible();

  await page.goto('ru/playground/#n=5&dots=1000');
  await (await figureOn(page, 'playground')).expectDots(1000);
  await page.evaluate(() => (location.hash = 'n=6&dots=1000'));
  await expect(page.getByRole('button', { name: wordsOf('ru', 'studio').undo })).toBeEnabled();
  await press({ key: 'я', code: 'KeyZ', ctrlKey: true });
  await expect(page).toHaveURL(/n=5/);
});

for (const [base, alphabets] of [
  ['', ['latin']],
  ['es/', ['latin']],
  ['ru/', ['cyrillic', 'latin']],
]) {
  test(`/${base} loads and stores only its own files and fonts`, async ({ browser, baseURL }) => {
    // Nothing may follow the browser's own language.
    const page = await browser.newPage({ baseURL, locale: 'ru', serviceWorkers: 'block' });
    const paths = [];
    page.on('request', (request) => paths.push(new URL(request.url()).pathname));
    await page.goto(`${base}lessons/color-by-vertex/`);
    await page.locator('.languages summary').click();
    await page.waitForLoadState('networkidle');
    const worker = readFileSync(join(ROOT, 'dist', base, 'sw.js'), 'utf8');
    const stored = Array.from(worker.matchAll(/url:"(.*?)"/g), ([, path]) => `/${base}${path}`);

    for (const files of [paths, stored]) {
      const bases = files.map((path) => /^\/((?:es|ru)\/)?/.exec(path)[1] ?? '');
      expect(new Set(bases)).toEqual(new Set([base]));
      const fonts = files.flatMap((path) => path.match(/cyrillic|latin|vietnamese/) ?? []);
      expect(new Set(fonts)).toEqual(new Set(alphabets));
    }
    const twins = await page
      .locator('link[hreflang]')
      .evaluateAll((links) => links.map((link) => [link.hreflang, link.getAttribute('href')]));
    expect(twins).toEqual([
      ['en', '/lessons/color-by-vertex/'],
      ['es', '/es/lessons/color-by-vertex/'],
      ['ru', '/ru/lessons/color-by-vertex/'],
    ]);
    const picture = await page.locator('[property="og:image"]').getAttribute('content');
    expect((await page.request.get(picture)).headers()['content-type']).toBe('image/png');
    await page.close();
  });
}

test('a translation says how it was made, and has its own page for a wrong address', async ({
  request,
}) => {
  const response = await request.get('es/no-such-page/');
  expect(response.status()).toBe(404);
  expect(await response.text()).toContain(wordsOf('es', 'site').aboutTranslation);
});
