import { figureNames, figureOn } from './support/figure.ts';
import { LESSONS } from './support/site.ts';
import { inFrame, openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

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
    .poll(async () => Math.abs(await page.getByLabel('e of map A').inputValue()))
    .toBeLessThan(0.02);
});

/** Runs in the page. The share of a stage on which a finger cannot scroll. */
function shareHeld(stage) {
  const { left, top, width, height } = stage.getBoundingClientRect();
  const places = Array.from({ length: 400 }, (_, i) => [
    left + (width * ((i % 20) + 0.5)) / 20,
    top + (height * (Math.floor(i / 20) + 0.5)) / 20,
  ]);
  const isHeld = (element) =>
    element && (getComputedStyle(element).touchAction === 'none' || isHeld(element.parentElement));
  return places.filter(([x, y]) => isHeld(document.elementFromPoint(x, y))).length / places.length;
}

for (const lesson of LESSONS) {
  test(
    `${lesson}: a finger changes every figure, and scrolls the page over it`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.goto(`lessons/${lesson}/`);
      const names = await figureNames(page);
      for (const name of names) {
        const figure = await figureOn(page, name);
        expect(await figure.root.locator('.stage').evaluate(shareHeld), name).toBeLessThan(0.4);
        const controls = figure.root.locator(
          'button:not([aria-disabled], .handle, .grip), input:not([type=radio]:checked)',
        );
        const sizes = await controls.evaluateAll((all) =>
          all
            .map((control) => (control.closest('label') ?? control).getBoundingClientRect())
            .flatMap(({ width, height }) => [width, height]),
        );
        expect(Math.min(...sizes), name).toBeGreaterThanOrEqual(40);

        const before = await figure.root.innerHTML();
        // Toward the right, where no slider begins.
        const { width, height } = await controls.first().boundingBox();
        await controls.first().tap({ position: { x: 0.85 * width, y: height / 2 } });
        await expect.poll(() => figure.root.innerHTML(), name).not.toBe(before);
      }
    },
  );
}

test('a finger drags a corner, and the page holds still', async ({ page }) => {
  await page.goto('lessons/roll-the-die/');
  const figure = await figureOn(page, 'drag-corners');
  const [from, scrolled] = [await figure.place([1, 0, 0]), await page.evaluate(() => scrollY)];
  await swipe(figure, [from, { x: from.x, y: from.y + 100 }]);
  await expect.poll(async () => (await figure.place([1, 0, 0])).y).toBeCloseTo(from.y + 100, -1);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
});

test('the playground’s picture and its problems stay in view while a setting is changed', async ({
  page,
}) => {
  const figure = await openStudio(page, 'playground', 'n=4&forbid=0,1');
  await unfold(page, 'Rule');
  const before = await figure.picture();
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.getByLabel('Forbid offset 2').tap();
  await expect(figure.board()).toBeInViewport({ ratio: 1 });
  await expect.poll(() => figure.picture()).not.toBe(before);
  await page.getByLabel('Forbid offset 3').tap();
  await expect(figure.alert).toBeInViewport({ ratio: 1 });
});

test('the menu opens the links', async ({ page }) => {
  await page.goto('');
  const link = page.getByRole('link', { name: 'Gallery', exact: true });
  await expect(link).toBeHidden();
  await page.getByRole('button', { name: 'Menu' }).tap();
  await link.tap();
  await expect(page).toHaveURL(/gallery\/$/);
});

test('a swipe over a map that is not selected scrolls the page, and leaves the map alone', async ({
  page,
}) => {
  const figure = await openStudio(page, 'editor');
  const from = await figure.place(inFrame(0.1, 0.1));
  await swipe(figure, [from, { x: from.x, y: from.y - 120 }]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('aria-disabled');
  await expect(page).toHaveURL(/editor\/$/);
});

test('a puzzle’s pictures and match stay in view beside its last controls', async ({ page }) => {
  await page.goto('puzzles/lean/');
  await page.getByRole('checkbox', { name: 'Resize from center' }).tap();
  await expect(page.locator('.match')).toBeInViewport({ ratio: 1 });
  await page.goto('puzzles/guess-the-rule/');
  await page.getByRole('button', { name: 'Hint' }).evaluate((hint) => hint.scrollIntoView());
  await expect(page.locator('.board').first()).toBeInViewport({ ratio: 0.99 });
});
