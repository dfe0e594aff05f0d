import { figureNamed, figureNames, figureOn, wakeAll } from './support/figure.ts';
import { LESSONS } from './support/site.ts';
import { openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const CONTROLS = 'main :is(a[href], button, input, select, textarea, summary, [tabindex="0"])';

/** Runs in the page. Notes that the focused control was reached, and tells what is wrong with it. */
function inspectFocus() {
  const control = document.activeElement;
  if (control.closest('footer')) return undefined;
  delete control.dataset.waiting;
  const name = control.ariaLabel ?? control.closest('label')?.textContent ?? control.textContent;
  const ringed = control.matches('.choice input') ? control.nextElementSibling : control;
  const { top, bottom, left, right } = control.getClientRects()[0];
  const above = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
  const faults = [
    getComputedStyle(ringed).outlineStyle === 'none' && 'has no focus ring',
    (bottom < 0 || top > innerHeight) && 'is off the screen',
    above?.closest('.stage') && !control.closest('.stage') && 'is under the picture',
  ];
  return {
    faults: faults.filter(Boolean).map((fault) => `${name.trim()} ${fault}`),
    figure: control.closest('.step [data-task]')
      ? `#${control.closest('.step').id}`
      : control.closest('.step [data-figure]')?.dataset.figure,
    keys: control.matches('[type=range], [type=radio], .handle, .grip')
      ? ['ArrowLeft', 'ArrowRight', 'ArrowRight']
      : control.matches('button, [type=checkbox]')
        ? ['Space']
        : [],
  };
}

/** Presses Tab from the top of the page to its foot. `use` is called at each stop. */
async function tabThrough(page, use = () => undefined) {
  await wakeAll(page);
  await page
    .locator(CONTROLS)
    .evaluateAll((all) => all.forEach((control) => (control.dataset.waiting = '')));
  const faults = [];
  for (let presses = 0; ; presses++) {
    expect(presses, 'Tab is trapped').toBeLessThan(400);
    await page.keyboard.press('Tab');
    const stop = await page.evaluate(inspectFocus);
    if (!stop) break;
    faults.push(...stop.faults);
    await use(stop);
  }
  expect(faults).toEqual([]);
}

/** Controls that Tab passed by. One button stands for its group of radio buttons. */
function missedControls(page) {
  return page.locator('[data-waiting]').evaluateAll((controls) =>
    controls
      .filter((control) => control.checkVisibility({ visibilityProperty: true }))
      .filter(
        ({ type, form, name }) =>
          type !== 'radio' || !form.querySelector(`[name="${name}"]:not([data-waiting])`),
      )
      .map((control) => control.outerHTML.slice(0, 100)),
  );
}

for (const lesson of LESSONS) {
  test(
    `${lesson}: Tab reaches every control, and keys alone change every figure`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.goto(`lessons/${lesson}/`);
      // A board has its layers once it has been measured.
      await expect(page.locator('.board-area:empty')).toHaveCount(0);
      const look = (name) =>
        figureNamed(page, name).evaluate(
          (root) => root.textContent + root.querySelector('.stage svg').innerHTML,
        );
      const changed = new Set();
      await tabThrough(page, async ({ figure, keys }) => {
        if (!figure || changed.has(figure)) return;
        const before = await look(figure);
        for (const key of keys) await page.keyboard.press(key);
        if ((await look(figure)) !== before) changed.add(figure);
      });
      const figures = await figureNames(page);
      expect([...changed]).toEqual(figures);
      expect(await missedControls(page)).toEqual([]);
    },
  );
}

for (const path of ['playground/', 'editor/', 'puzzles/lean/', 'puzzles/guess-the-rule/']) {
  for (const width of [390, 1366]) {
    test(`/${path} at ${width} px: Tab reaches every control, with every fold open`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 768 });
      await page.goto(path);
      await page.locator('.board-area canvas').first().waitFor();
      await page.evaluate(() => {
        document.querySelector('.map-list button')?.click();
        for (const fold of document.querySelectorAll('details')) fold.open = true;
      });
      await tabThrough(page);
      expect(await missedControls(page)).toEqual([]);
    });
  }
}

test('the start, the corners and the view move by keyboard', async ({ page }) => {
  await page.goto('embed/place-start/');
  const placing = await figureOn(page, 'place-start');
  for (let press = 0; press < 5; press++)
    await placing.root.getByLabel('The start').press('Shift+ArrowLeft');
  await expect(placing.status).toContainText('outside');
  await openStudio(page, 'playground');
  await page.getByLabel('Corner A').press('ArrowDown');
  await page.getByLabel('The view').press('+');
  await expect(page).toHaveURL(/corners=.*view=.*,2$/);
});

test('a landing place is guessed by keyboard', async ({ page }) => {
  await page.goto('embed/guess-landing/');
  const figure = await figureOn(page, 'guess-landing');
  await figure.root.getByRole('button', { name: 'Roll the die' }).press('Enter');
  await figure.settle();
  for (const key of ['Shift+Tab', 'ArrowUp', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(figure.status).toContainText('You were off by');
});

test('arrow keys scribble a first shape', async ({ page }) => {
  await page.goto('lessons/why-the-holes/');
  const figure = await figureOn(page, 'any-shape');
  await figure.choose('Your scribble');
  await figure.expectDots(0);
  await figure.root.getByLabel('The pen').press('Shift+ArrowUp');
  await figure.settle();
  const center = await figure.place([1, 1, 1]);
  await figure.expectInk({ x: center.x, y: center.y - 60 });
  await figure.expectEmpty({ x: center.x + 60, y: center.y });
});

test('a handle leaves the browser’s shortcuts alone', async ({ page }) => {
  await openStudio(page, 'playground');
  const isTaken = (init) =>
    page
      .getByLabel('Corner A')
      .evaluate(
        (handle, init) =>
          !handle.dispatchEvent(new KeyboardEvent('keydown', { ...init, cancelable: true })),
        init,
      );
  expect(await isTaken({ key: 'ArrowLeft', altKey: true })).toBe(false);
  expect(await isTaken({ key: 'ArrowLeft' })).toBe(true);
});

test('arrow keys on a map’s button move it, and the move is announced', async ({ page }) => {
  const figure = await openStudio(page, 'editor');
  const button = page.getByLabel('Map B', { exact: true });
  for (const key of ['Enter', 'ArrowRight', 'Shift+ArrowUp']) await button.press(key);
  await expect(figure.root.locator('> [aria-live]')).toContainText('goes to (0.01, 0.04)');
});

test('the focus has somewhere to go when its button goes away', async ({ page }) => {
  await openStudio(page, 'playground');
  await unfold(page, 'Save and open');
  const button = (name) => page.getByRole('button', { name, exact: true });
  for (const name of ['Save in browser', 'Delete Untitled']) await button(name).press('Enter');
  await expect(button('Bring it back')).toBeFocused();
  for (const name of ['Present', 'QR code']) await button(name).press('Enter');
  await page.getByRole('dialog').press('Escape');
  await expect(button('QR code')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button('Present')).toBeFocused();
});
