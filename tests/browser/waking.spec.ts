import { expectNear, Figure, figureNamed, figureOn, wakeAll } from './support/figure.ts';
import { whilePrinting } from './support/pdf.ts';
import { firstRollWeight, MOST_SCRIPT, wholeWeight } from './support/script-weight.ts';
import { LESSONS } from './support/site.ts';
import { expect, test } from './support/test.ts';

const LESSON_1 = 'lessons/roll-the-die/';

/** Opens a page on a line that brings no script file until the returned function is called. */
async function openAsleep(page, address, held = '**/*.js') {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(held, (route) => promise.then(() => route.continue()));
  await page.goto(address, { waitUntil: 'commit' });
  await page.locator('footer').waitFor({ state: 'attached' });
  return resolve;
}

/** Opens lesson 1 for a reader who never rests, until the returned function is called. */
async function openRestless(page) {
  await page.addInitScript(() => {
    window.fidget = setInterval(() => dispatchEvent(new Event('scroll')), 100);
  });
  await page.goto(LESSON_1);
  await expect(asleep(page, '#roll')).toHaveCount(0);
  return () => page.evaluate(() => clearInterval(window.fidget));
}

const asleep = (page, within = '') => page.locator(`${within} astro-island[ssr]`);
const button = (root, name) => root.getByRole('button', { name, exact: true });

for (const [name, address] of [
  ['the home page', './'],
  ['lesson 1', LESSON_1],
]) {
  test(`the first figure of ${name} rolls on at most 45 KB of script`, async ({ page }) => {
    const bytes = await firstRollWeight(page, address);
    expect(bytes).toBeGreaterThan(10_000);
    expect(bytes).toBeLessThanOrEqual(MOST_SCRIPT.first);
  });
}

test('lesson 1, read to its end, loads at most 70 KB of script', async ({ page }) => {
  const bytes = await wholeWeight(page, LESSON_1);
  expect(bytes).toBeGreaterThan(MOST_SCRIPT.first);
  expect(bytes).toBeLessThanOrEqual(MOST_SCRIPT.whole);
});

/** The edges of each board, outline, chip and die, in pixels from the corner of its figure. */
function placesOfMarks(page) {
  return page.locator('.figure').evaluateAll(async (figures) => {
    document.body.getBoundingClientRect();
    const loading = [...document.fonts].filter(({ status }) => status === 'loading');
    await Promise.all(loading.map(({ loaded }) => loaded));
    return figures.flatMap((figure) => {
      const { x, y } = figure.getBoundingClientRect();
      return [
        ...figure.querySelectorAll('.layers .outline, .board-area .vertex circle, .die-body'),
      ].map((mark) => {
        const { left, top, right, bottom } = mark.getBoundingClientRect();
        return { of: figure.dataset.figure, edges: [left - x, top - y, right - x, bottom - y] };
      });
    });
  });
}

for (const lesson of LESSONS) {
  for (const [width, height] of [
    [1366, 768],
    [320, 640],
  ]) {
    const tag = lesson === 'roll-the-die' ? [] : '@sweep';
    test(
      `${lesson}: boards show before any script, and stay put, at ${width}`,
      { tag },
      async ({ page }) => {
        await page.setViewportSize({ width, height });
        const letScriptsCome = await openAsleep(page, `lessons/${lesson}/`);
        await expect(page.locator('.board-area:not(:has(.layers))')).toHaveCount(0);
        const before = await placesOfMarks(page);
        letScriptsCome();
        await wakeAll(page);
        const after = await placesOfMarks(page);
        expect(before.map(({ of }) => of)).toEqual(after.map(({ of }) => of));
        const hasMoved = ({ edges }, i) =>
          edges.some((edge, side) => Math.abs(edge - after[i].edges[side]) > 3);
        expect(before.filter(hasMoved)).toEqual([]);
      },
    );
  }
}

test('clicks and keys that come before the script all count, in their order', async ({ page }) => {
  const letScriptsCome = await openAsleep(page, LESSON_1);
  const root = figureNamed(page, 'roll-by-hand');
  const start = { x: 90, y: 70 };
  await root.locator('.board-area').click({ position: start });
  await button(root, 'Roll the die').click();
  await page.keyboard.press('Enter');
  await root.locator('.die').click();
  await page.keyboard.press('5');
  letScriptsCome();

  const figure = await figureOn(page, 'roll-by-hand');
  await figure.expectDots(4);
  await expect(figure.status).toHaveText('You rolled 5: halfway to C');
  await figure.press('Back', 4);
  expectNear(await figure.dot(), start, 2);
});

test('an early press of Play does not pause the fern, which starts by itself', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const letScriptsCome = await openAsleep(page, './');
  await button(page, 'Play').click();
  letScriptsCome();
  await expect(figureNamed(page, 'growing-fern')).toHaveAttribute('data-dots', /^[1-9]/);
  await expect(button(page, 'Pause')).toBeVisible();
});

test('a press on a board counts when the script comes before its release', async ({ page }) => {
  const letScriptsCome = await openAsleep(page, LESSON_1);
  const start = { x: 90, y: 70 };
  await page.locator('#roll .board-area').hover({ position: start });
  await page.mouse.down();
  letScriptsCome();
  await page.waitForLoadState();
  await page.mouse.up();
  expectNear(await (await figureOn(page, 'roll-by-hand')).dot(), start, 2);
});

test('a slider and a switch keep what they were set to before the script', async ({ page }) => {
  const letScriptsCome = await openAsleep(page, LESSON_1);
  const slider = page.locator('#name').getByRole('slider');
  await slider.press('End');
  await page.locator('#strays').getByRole('checkbox').uncheck();
  letScriptsCome();
  await expect(page.locator('#strays [data-takeaway]')).toHaveAttribute('open');
  await expect(page.locator('#strays').getByRole('checkbox')).not.toBeChecked();
  await expect(slider).toHaveAttribute('aria-valuetext', /10,000/);
});

test('an answer that is typed and entered before the script is checked', async ({ page }) => {
  const letScriptsCome = await openAsleep(page, 'lessons/square-vs-triangle/');
  const root = page.locator('[data-figure=copies-area]');
  await root.getByRole('textbox').pressSequentially('5/4');
  await page.keyboard.press('Enter');
  letScriptsCome();
  await new Figure(page, root).expectResult('right');
});

test('a presenter’s presses wait for the figure on the slide', async ({ page }) => {
  const address = `${LESSON_1}?present#thousands`;
  const letScriptsCome = await openAsleep(page, address, '**/ManyRolls*.js');
  await button(page, 'Next').click();
  await page.keyboard.press('PageDown');
  letScriptsCome();
  await expect(figureNamed(page, 'many-rolls')).toHaveAttribute('data-dots', '110');
});

test('a figure sleeps until it is near, or until the reader has long done nothing', async ({
  page,
}) => {
  const rest = await openRestless(page);
  await expect(asleep(page, '#guess')).toHaveCount(0);
  await expect(asleep(page, '#strays')).toHaveCount(1);
  await page.locator('#strays').scrollIntoViewIfNeeded();
  await expect(asleep(page, '#strays')).toHaveCount(0);
  await expect(asleep(page, '#corners')).toHaveCount(1);
  await rest();
  await expect(asleep(page)).toHaveCount(0);
});

test('the keyboard wakes a figure by reaching it, and keeps its place', async ({ page }) => {
  await openRestless(page);
  const face = page.locator('#real-die .controls button').first();
  await face.evaluate((element) => element.focus({ preventScroll: true }));
  await expect(asleep(page, '#real-die')).toHaveCount(0);
  await expect(face).toBeFocused();
});

test('figures that still sleep are printed like the others', async ({ page }) => {
  await openRestless(page);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('astro-island')].every((island) => island.hydrator),
  );
  await expect(asleep(page, '#corners')).toHaveCount(1);
  const printed = await whilePrinting(page, () => [
    document.querySelector('#corners [data-figure]').dataset.dots,
    document.querySelectorAll('.paper-task').length,
  ]);
  expect(printed).toEqual(['500000', 3]);
});
