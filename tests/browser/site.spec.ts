import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { figureOn } from './support/figure.ts';
import { LESSONS, PAGES, ROOT } from './support/site.ts';
import { expect, test } from './support/test.ts';

test(
  'next leads through every lesson, and previous leads back',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.goto('lessons/roll-the-die/');
    for (let i = 1; i < LESSONS.length; i++) await page.locator('[rel=next]').click();
    await expect(page.getByText('That was the last lesson')).toBeVisible();
    for (let i = 1; i < LESSONS.length; i++) await page.locator('[rel=prev]').click();
    await expect(page).toHaveURL(/roll-the-die/);
  },
);

test('the home page offers the step where the reader stopped', async ({ page }) => {
  await page.goto('lessons/why-the-holes/');
  await figureOn(page, 'round-by-round');
  await page.goto('');
  await page.getByRole('link', { name: 'Continue lesson 2' }).click();
  await expect(page).toHaveURL(/why-the-holes\/#rounds$/);
});

test('preferences stored by version 1 still apply', async ({ page }) => {
  const stored = JSON.parse(readFileSync(join(ROOT, 'tests/fixtures/preferences-v1.json'), 'utf8'));
  await page.addInitScript((items) => Object.assign(localStorage, items), stored);
  await page.goto('');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByRole('link', { name: 'Continue lesson 5' })).toHaveAttribute(
    'href',
    /#dark-cells$/,
  );
});

test('the theme switch repaints the dots and is remembered; ?theme= overrides it', async ({
  page,
}) => {
  await page.goto('lessons/roll-the-die/');
  const light = await (await figureOn(page, 'drag-corners')).picture();
  await page.getByRole('button', { name: 'Dark theme' }).click();
  expect(await (await figureOn(page, 'drag-corners')).picture()).not.toBe(light);
  await page.goto('glossary/');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.goto('glossary/?theme=projector');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'projector');
});

test('a lesson works with storage blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('lessons/roll-the-die/');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  const figure = await figureOn(page, 'roll-by-hand');
  await figure.press('Roll the die');
  await figure.expectDots(1);
});

test('a term shows its definition and leads to the glossary', async ({ page }) => {
  await page.goto('lessons/roll-the-die/');
  const term = page.getByRole('link', { name: 'vertex', exact: true });
  await term.hover();
  await expect(page.getByRole('tooltip')).toContainText('can jump toward');
  await term.click();
  await expect(page.locator(':target dt')).toHaveText('Vertex');
});

test('an unknown address gets the 404 page', async ({ request }) => {
  const response = await request.get('lessons/no-such-lesson/');
  expect(response.status()).toBe(404);
  expect(await response.text()).toContain('There is no page at this address');
});

test('a page at rest asks for no frames', async ({ page }) => {
  await page.goto('lessons/roll-the-die/');
  const playing = await figureOn(page, 'play-at-speed');
  await playing.root.getByRole('button', { name: 'Play', exact: true }).click();
  await figureOn(page, 'roll-by-hand');
  const frames = await page.evaluate(async () => {
    let count = 0;
    window.requestAnimationFrame = () => count++;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return count;
  });
  expect(frames).toBe(0);
});

test(
  'every link on the site leads to a page and an anchor that exist',
  { tag: '@sweep' },
  async ({ page, request }) => {
    const links = new Set();
    for (const path of PAGES) {
      await page.goto(path);
      for (const href of await page
        .locator('a[href]')
        .evaluateAll((all) => all.map(({ href }) => href)))
        links.add(href);
    }
    for (const link of links) {
      const response = await request.get(link);
      const [, anchor] = /#([\w-]+)$/.exec(link) ?? [];
      expect(response.status(), link).toBe(200);
      if (anchor) expect((await response.text()).includes(`id="${anchor}"`), link).toBe(true);
    }
  },
);

test('every built page has a content security policy that names no other host', () => {
  const pages = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((file) =>
    file.endsWith('.html'),
  );
  expect(pages.length).toBeGreaterThan(PAGES.length);
  for (const file of pages) {
    const [, policy] = /content-security-policy" content="([^"]*)"/.exec(
      readFileSync(join(ROOT, 'dist', file), 'utf8'),
    );
    const sources = policy
      .split(';')
      .flatMap((directive) => directive.trim().split(/\s+/).slice(1));
    expect(policy).toContain("default-src 'self'");
    expect(
      sources.filter((source) => !/^('[^']+'|data:)$/.test(source)),
      file,
    ).toEqual([]);
  }
});
