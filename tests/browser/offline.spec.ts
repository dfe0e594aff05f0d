import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figureOn } from './support/figure.ts';
import { QUIET_FLAGS } from './support/find-browser.ts';
import { startHost } from './support/mock-host.ts';
import { PAGES, ROOT, startSite, TRANSLATIONS } from './support/site.ts';
import { expect, test } from './support/test.ts';
import { wordsOf } from './support/words.ts';

// Only the whole browser can install a site.
test.use({
  serviceWorkers: 'allow',
  launchOptions: { executablePath: process.env.WHOLE_CHROME, args: QUIET_FLAGS },
});

async function visitOnce(page, address, language = 'en') {
  await page.goto(address);
  await expect(page.getByText(wordsOf(language, 'offline').ready)).toBeVisible({ timeout: 60_000 });
}

test(
  'a build for a base path keeps to it, and works whole with its server gone',
  { tag: '@sweep' },
  async ({ page }) => {
    // It builds the whole site.
    test.slow();
    const folder = join(ROOT, '.output/under-base');
    const build = ['node_modules/astro/bin/astro.mjs', 'build', '--silent', '--outDir', folder];
    execFileSync(process.execPath, build, {
      cwd: ROOT,
      env: { ...process.env, BASE_PATH: 'math/chaos' },
    });
    const { address, stop } = await startSite(folder);
    expect(address).toMatch(/\/math\/chaos\/$/);
    const seen = [];
    page.on('request', (request) => seen.push(request.url()));
    await visitOnce(page, `${address}glossary/`);
    stop();

    for (const path of PAGES) {
      await page.goto(address + path);
      seen.push(...(await page.locator('a').evaluateAll((links) => links.map(({ href }) => href))));
    }
    await page.goto(`${address}lessons/step-size/?present`);
    await expect(page.getByRole('button', { name: 'Next', exact: true })).toBeVisible();
    const fonts = ['1em "Source Serif 4 Variable"', 'italic 1em KaTeX_Math'];
    expect(
      await page.evaluate(
        (all) =>
          Promise.all(all.map(async (font) => (await document.fonts.load(font, 'rń')).length > 0)),
        fonts,
      ),
    ).toEqual([true, true]);
    await page.goto(`${address}playground/#dots=20000000`);
    await (await figureOn(page, 'playground')).expectDots(20_000_000);
    expect(page.workers()).not.toEqual([]);
    expect(seen.filter((url) => !url.startsWith(address) && !url.startsWith('data:'))).toEqual([]);
  },
);

/** What some hosts do with a path, in place of sending its file. */
const QUIRKS = {
  'answers 404.html with status 404': (path) => path === '/404.html' && { status: 404 },
  'hides dotfiles': (path) => path.includes('/.') && { status: 403 },
  'redirects to addresses without .html': (path) =>
    path.endsWith('.html') && {
      status: 308,
      headers: { Location: path.replace(/(index)?\.html$/, '') },
    },
};

for (const [name, quirk] of Object.entries(QUIRKS)) {
  test(`the site is stored from a host that ${name}`, { tag: '@sweep' }, async ({ page }) => {
    const { address, stop } = await startHost(quirk);
    await visitOnce(page, address);
    stop();
    await page.goto(`${address}glossary/`);
    await expect(page.locator('h1')).toHaveText('Glossary');
    await page.goto(`${address}404.html`);
    await expect(page.locator('h1')).toHaveText('You have landed in a hole');
  });
}

for (const base of TRANSLATIONS) {
  test(`/${base} works offline, beside the English`, { tag: '@sweep' }, async ({ page }) => {
    test.slow();
    const { address, stop } = await startSite();
    await visitOnce(page, address);
    await visitOnce(page, address + base, base);
    stop();
    for (const [path, language] of [
      [base, base],
      ['', 'en'],
    ]) {
      await page.goto(`${address}${path}lessons/roll-the-die/`);
      const task = await figureOn(page, path ? '#guess' : '#three-jumps');
      await task.press(wordsOf(language, 'task').showMe);
      await task.expectResult('shown');
    }
    await page.goto(`${address}${base}playground/#dots=20000000`);
    await (await figureOn(page, 'playground')).expectDots(20_000_000);
  });
}

test('the build tells GitHub Pages to keep its _astro folder', () => {
  expect(existsSync(join(ROOT, 'dist/.nojekyll'))).toBe(true);
});

test('an update waits until every tab is closed, and then takes over whole', async ({
  page,
  context,
}) => {
  const folder = join(ROOT, '.output/updated');
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(ROOT, 'dist'), folder, { recursive: true });
  const { address, stop } = await startSite(folder);
  await visitOnce(page, `${address}lessons/roll-the-die/`);
  const figure = await figureOn(page, 'roll-by-hand');
  await figure.press('Roll the die');

  const rewrite = (file, from, to) =>
    writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
  rewrite('glossary/index.html', 'Glossary</h1>', 'New glossary</h1>');
  rewrite('sw.js', /(glossary\/index.html",\s*revision:\s*")/, '$1new');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('An update will start')).toBeVisible();
  await figure.expectDots(1);
  await page.goto(`${address}glossary/`);
  await expect(page.locator('h1')).toHaveText('Glossary');

  await page.close();
  await expect(async () => {
    const later = await context.newPage();
    await later.goto(`${address}glossary/`);
    const heading = await later.locator('h1').textContent();
    await later.close();
    expect(heading).toBe('New glossary');
  }).toPass({ intervals: [1000], timeout: 60_000 });
  stop();
});

test('the site can be installed', async ({ page }) => {
  await visitOnce(page, '');
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  // A test's window is always a private one.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  expect((await session.send('Page.getAppManifest')).data).toContain('standalone');
});
