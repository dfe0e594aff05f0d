import { AxeBuilder } from '@axe-core/playwright';
import { figureOn } from './support/figure.ts';
import { PAGES } from './support/site.ts';
import { inFrame, openStudio } from './support/studio.ts';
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
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await page.evaluate(async () => {
    for (let beat = 0; beat < 2; beat++) {
      for (const figure of document.querySelectorAll('[data-figure]'))
        figure.dispatchEvent(new Event('next-beat'));
      await new Promise(requestAnimationFrame);
    }
    document.querySelector('.map-list button')?.click();
    for (const fold of document.querySelectorAll('details')) fold.open = true;
  });
}

for (const path of PAGES) {
  test(`/${path} passes axe in every theme, before and after use, and fits a phone`, async ({
    page,
  }) => {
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
  });
}

test('dialogs and the presenter pass axe', async ({ page }) => {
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

test('the start, the corners and the view move by keyboard', async ({ page }) => {
  await page.goto('lessons/roll-the-die/');
  const placing = await figureOn(page, 'place-start');
  for (let press = 0; press < 5; press++)
    await placing.root.getByLabel('The start').press('Shift+ArrowLeft');
  await expect(placing.status).toContainText('outside');
  await openStudio(page, 'playground');
  await page.getByLabel('Corner A').press('ArrowDown');
  await page.getByLabel('The view').press('+');
  await expect(page).toHaveURL(/corners=.*view=.*,2$/);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  /** Moves some fingers, each from one place on the board to another. */
  async function swipe(figure, ...fingers) {
    const session = await figure.page.context().newCDPSession(figure.page);
    const { x, y } = await figure.board().boundingBox();
    for (let step = 0; step <= 8; step++) {
      const touchPoints = fingers.map(([from, to], id) => ({
        id,
        x: x + from.x + ((to.x - from.x) * step) / 8,
        y: y + from.y + ((to.y - from.y) * step) / 8,
      }));
      await session.send('Input.dispatchTouchEvent', {
        type: step === 0 ? 'touchStart' : 'touchMove',
        touchPoints,
      });
      await figure.page.waitForTimeout(30);
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('two fingers zoom the playground, and one scrolls the page', async ({ page }) => {
    const figure = await openStudio(page, 'playground');
    await swipe(
      figure,
      [
        { x: 150, y: 200 },
        { x: 120, y: 200 },
      ],
      [
        { x: 210, y: 200 },
        { x: 240, y: 200 },
      ],
    );
    await expect(page.locator('.zoom-buttons')).toContainText('×2');
    const before = await page.evaluate(() => scrollY);
    await swipe(figure, [
      { x: 180, y: 260 },
      { x: 180, y: 110 },
    ]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
  });

  test('a tap selects a map, and a finger then moves it', async ({ page }) => {
    const figure = await openStudio(page, 'editor');
    const [from, to] = [
      await figure.place(inFrame(0.5, 0.75)),
      await figure.place(inFrame(0.25, 0.75)),
    ];
    const { x, y } = await figure.board().boundingBox();
    await page.touchscreen.tap(x + from.x, y + from.y);
    await swipe(figure, [from, to]);
    await expect
      .poll(async () =>
        Math.abs(await page.getByRole('textbox', { name: 'e', exact: true }).inputValue()),
      )
      .toBeLessThan(0.02);
  });
});
