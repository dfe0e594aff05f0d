import { AxeBuilder } from '@axe-core/playwright';
import { wakeAll } from './support/figure.ts';
import { PAGES } from './support/site.ts';
import { openStudio } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function expectAccessible(page, colorsOnly = false) {
  const axe = new AxeBuilder({ page });
  const { violations } = await (
    colorsOnly ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe.withTags(RULES)
  ).analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes
          .slice(0, 4)
          .map(
            ({ html, failureSummary }) =>
              `${id}: ${html.slice(0, 120)} ${failureSummary.slice(0, 260)}`,
          ),
      ),
    )
    .toEqual([]);
}

/** Plays two beats of every figure, selects a map, and opens every fold. */
async function use(page) {
  await wakeAll(page);
  await page.evaluate(async () => {
    for (let beat = 0; beat < 2; beat++) {
      for (const figure of document.querySelectorAll('[data-figure]'))
        figure.dispatchEvent(new Event('next-beat'));
      await new Promise(requestAnimationFrame);
    }
    document.querySelector('.map-list button')?.click();
    for (const fold of document.querySelectorAll('main details')) fold.open = true;
  });
}

for (const path of PAGES) {
  test(
    `/${path} passes axe in every theme, before and after use, and fits a phone`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.goto(path);
      await expectAccessible(page);
      await use(page);
      await expectAccessible(page);
      for (const theme of ['dark', 'projector']) {
        await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
        await expectAccessible(page, true);
      }
      await page.setViewportSize({ width: 320, height: 640 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    },
  );
}

test('dialogs and the presenter pass axe', { tag: '@sweep' }, async ({ page }) => {
  await (await openStudio(page, 'editor')).press('Import');
  await page.getByRole('dialog').getByRole('textbox').fill('.5 .1 0 .5 0 0\n.5 0 0 .5 1 0');
  await expectAccessible(page);
  await page.goto('lessons/roll-the-die/?present#predict');
  await page.getByRole('button', { name: 'Keys' }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press('t');
  await expectAccessible(page);
});

test('a single roll is announced, and a long run only once', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'dots=0');
  await figure.status.evaluate((status) => {
    window.said = [];
    new MutationObserver(() => window.said.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await figure.press('Roll the die');
  await figure.type('Dots', '30000000');
  expect(await page.evaluate(() => window.said)).toEqual([
    expect.stringMatching(/^You rolled \d/),
    '30,000,000 dots.',
  ]);
});
