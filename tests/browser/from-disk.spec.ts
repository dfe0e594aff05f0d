import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DOWNLOADS, onDisk, unpackCourse } from './support/copy.ts';
import { figureOn, wakeAll } from './support/figure.ts';
import { LESSONS, ROOT, TRANSLATIONS } from './support/site.ts';
import { expect, test } from './support/test.ts';
import { wordsOf } from './support/words.ts';

let course;
test.beforeAll(() => (course = unpackCourse()));
test.afterAll(() => rmSync(course.folder, { recursive: true }));

test('the teachers’ page offers a zip of at most 15 MB, and a lesson its own file', async ({
  page,
}) => {
  const saved = async (path, name) => {
    await page.goto(path);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name }).click(),
    ]);
    return [download.suggestedFilename(), statSync(await download.path()).size];
  };
  const [name, size] = await saved('teachers/', 'Download the course');
  expect(name).toBe('chaos-game.zip');
  expect(size).toBeLessThanOrEqual(15_000_000);
  expect((await saved('lessons/step-size/', 'Download this lesson'))[0]).toBe('step-size.html');
  expect(course.names).toEqual(
    expect.arrayContaining(
      ['index', 'playground', 'editor', ...LESSONS].map((page) => `${page}.html`),
    ),
  );
});

test.describe('with no network', () => {
  test.use({ offline: true });

  test(
    'every page wakes, asks for nothing else, and links only to pages that are there',
    { tag: '@sweep' },
    async ({ page }) => {
      test.slow();
      const asked = [];
      page.on('request', (request) => asked.push(request.url()));
      for (const name of course.names.filter((file) => file.endsWith('.html'))) {
        await page.goto(course.address + name);
        await wakeAll(page);
        const links = await page
          .locator('a[href]')
          .evaluateAll((all) => all.map(({ href }) => href));
        const inner = links.filter((link) => !link.startsWith('http'));
        const files = inner.map((link) => link.replace(course.address, '').replace(/[?#].*/, ''));
        expect(
          files.filter((file) => !course.names.includes(file)),
          name,
        ).toEqual([]);
      }
      expect(
        asked.filter(
          (address) => !/^(data|blob):/.test(address) && !address.startsWith(course.address),
        ),
      ).toEqual([]);
    },
  );

  test(
    'the home page leads to a lesson, which plays, presents and opens its game in the playground',
    { tag: '@sweep' },
    async ({ page }) => {
      await page.goto(`${course.address}index.html`);
      await page.locator('[data-lesson=roll-the-die]').click();
      const figure = await figureOn(page, 'roll-by-hand');
      await figure.press('Roll the die');
      await page.keyboard.press('F5');
      await expect(page).toHaveURL(/roll-the-die\.html\?present#roll$/);
      await page.keyboard.press('PageDown');
      await figure.expectDots(2);
      await page.keyboard.press('Escape');
      await page.locator('#roll').getByRole('link', { name: 'Open in the playground' }).click();
      await expect(page).toHaveURL(/playground\.html#/);
      await (await figureOn(page, 'playground')).expectDots(2);
    },
  );

  for (const base of TRANSLATIONS) {
    test(
      `the download of /${base} plays in its language and fonts`,
      { tag: '@sweep' },
      async ({ page }) => {
        const translated = unpackCourse(base);
        expect(translated.names).toEqual(course.names);
        await page.goto(`${translated.address}index.html`);
        await page.locator('[data-lesson=roll-the-die]').click();
        const { showMe } = wordsOf(base, 'task');
        const task = await figureOn(page, '#guess');
        await task.press(showMe);
        await task.expectResult('shown');
        const faces = await page.evaluate(
          async (text) => (await document.fonts.load('1em "Source Serif 4 Variable"', text)).length,
          showMe.replaceAll(' ', ''),
        );
        expect(faces).toBeGreaterThan(0);
        await expect(page.locator('.languages')).toHaveCount(0);
        rmSync(translated.folder, { recursive: true });
      },
    );
  }

  test('Practice links a miss to its lesson’s file', async ({ page }) => {
    await page.goto(`${course.address}practice.html#seed=7`);
    await page.getByRole('button', { name: 'Show me' }).first().click();
    await page.getByRole('link', { name: /^Lesson 7/ }).click();
    await expect(page).toHaveURL(/step-size\.html#/);
  });

  test('a sequence is read by its worker', async ({ page }) => {
    await page.goto(`${course.address}sequences.html`);
    await expect((await figureOn(page, 'sequences')).status).toContainText('73,308 letters');
  });

  for (const hasWorkers of [true, false]) {
    test(`a long run is drawn ${hasWorkers ? 'with' : 'without'} workers`, async ({ page }) => {
      await page.addInitScript((hasWorkers) => {
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (...message) {
          this.addEventListener('message', () => (window.hasWorkerAnswered = true));
          postMessage.apply(this, message);
        };
        if (!hasWorkers) delete window.Worker;
      }, hasWorkers);
      await page.goto(`${course.address}playground.html#dots=20000000`);
      const figure = await figureOn(page, 'playground');
      await figure.expectDots(20_000_000);
      await figure.expectEmpty([1, 1, 1]);
      await figure.expectInk([1, 1, 0]);
      expect(await page.evaluate(() => window.hasWorkerAnswered === true)).toBe(hasWorkers);
    });
  }

  test('a lesson’s file works alone, with its fonts, and shows no link that leads nowhere', async ({
    page,
  }) => {
    for (const source of [DOWNLOADS, course.folder]) {
      const alone = onDisk({ 'renamed.html': readFileSync(join(source, 'step-size.html')) });
      await page.goto(`${alone.address}renamed.html`);
      const task = await figureOn(
        page,
        `#${await page.locator('.step:has([data-task])').first().getAttribute('id')}`,
      );
      await task.press('Show me');
      await task.expectResult('shown');
      await page.evaluate(() => localStorage.clear());
      const fonts = await page.evaluate(async () =>
        [...(await document.fonts.ready)]
          .filter(({ status }) => status === 'loaded')
          .map(({ family }) => family),
      );
      expect(fonts.join()).toMatch(/Source Serif.*KaTeX_Math|KaTeX_Math.*Source Serif/);
      if (source === DOWNLOADS)
        await expect(page.locator('a[href]:not([href^="#"], [href^=http]):visible')).toHaveCount(0);
      rmSync(alone.folder, { recursive: true });
    }
  });
});

test('the site’s own index.html, opened from disk, says what to do', async ({ page, errors }) => {
  await page.goto(pathToFileURL(join(ROOT, 'dist/index.html')).href);
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('Unpack download/chaos-game.zip');
  await expect(alert).toBeInViewport();
  const zip = await alert.getByRole('link').evaluate(({ href }) => href);
  expect(zip).toBe(pathToFileURL(join(DOWNLOADS, 'chaos-game.zip')).href);
  await page.close();
  // Its scripts and styles fail to load, which is why it says so.
  errors.length = 0;
});
