import { figureNames, figureOn, wakeAll } from './support/figure.ts';
import { LESSONS, TRANSLATIONS } from './support/site.ts';
import { expect, test } from './support/test.ts';

/**
 * Runs in the page: plays each step's beats, and lists what does not fit the screen or does not keep
 * still. On a phone it is the figure that must fit, and on a laptop the whole step.
 */
async function misfits(isPhone) {
  const faults = new Set();
  const box = (element) => element.getBoundingClientRect();
  for (const figure of document.querySelectorAll('.step :is(.figure, .predict)')) {
    const step = figure.closest('.step');
    const [stage, reply] = ['.stage', '.status-line'].map((part) => figure.querySelector(part));
    const takeaway = step.querySelector('[data-takeaway]');
    const fault = (isSo, what) => isSo && faults.add(`${step.id}: ${what}`);
    const isCut = (part) => part && part.scrollHeight > part.clientHeight + 2;
    const place = () => Math.round(box(figure).top - box(step).top);
    const [firstPlace, firstHeight] = [place(), stage?.clientHeight];
    const check = () => {
      fault(box(figure).height > innerHeight, 'the figure is taller than the screen');
      fault(isCut(figure) || isCut(reply), 'the figure does not hold its parts');
      fault(place() !== firstPlace, 'the figure moves');
      fault(
        'task' in figure.dataset && stage.clientHeight !== firstHeight,
        'the board changes size',
      );
      if (isPhone || !takeaway) return;
      fault(isCut(takeaway), 'the takeaway is cut off');
      fault(box(takeaway).bottom - box(step).top > innerHeight, 'the takeaway is off the screen');
    };
    // With the longest reply to a guess.
    const replies = [...step.querySelectorAll('.reply')];
    replies.sort((a, b) => b.textContent.length - a.textContent.length);
    replies[0]?.removeAttribute('hidden');
    do {
      await new Promise((resolve) => setTimeout(resolve));
      check();
    } while (!figure.dispatchEvent(new Event('next-beat', { cancelable: true })));
    takeaway?.setAttribute('open', '');
    check();
  }
  return [...faults];
}

for (const lesson of LESSONS) {
  for (const [screen, width, height, language = ''] of [
    ['laptop', 1366, 768],
    ...TRANSLATIONS.map((translation) => ['laptop', 1366, 768, translation]),
    ['phone', 390, 700],
  ]) {
    test(
      `${language}${lesson}: at every beat, a figure fits a ${screen} and keeps still`,
      { tag: screen === 'phone' || language ? '@sweep' : [] },
      async ({ page }) => {
        await page.setViewportSize({ width, height });
        await page.goto(`${language}lessons/${lesson}/`);
        await wakeAll(page);
        await page.evaluate(() => document.fonts.ready);
        expect(await page.evaluate(misfits, screen === 'phone')).toEqual([]);
      },
    );
  }

  test(
    `${lesson}: every beat changes its figure, the description follows, and Previous undoes them all`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.goto(`lessons/${lesson}/`);
      const names = await figureNames(page);
      for (const name of names) {
        const figure = await figureOn(page, name);
        const send = (type) =>
          figure.root.evaluate(
            (root, type) => !root.dispatchEvent(new Event(type, { cancelable: true })),
            type,
          );
        const look = async () => {
          await figure.settle();
          return figure.root.evaluate((root) => {
            const pictures = [...root.querySelectorAll('canvas')].map((canvas) =>
              canvas.toDataURL(),
            );
            const dots = [...root.querySelectorAll('.core, .marker')].map(
              ({ cx }) => cx.baseVal.value,
            );
            return JSON.stringify([root.textContent, pictures, dots]);
          });
        };
        const looks = [await look()];
        const describe = () => figure.root.locator('figcaption').textContent();
        const descriptions = new Set([await describe()]);
        while (await send('next-beat')) {
          looks.push(await look());
          descriptions.add(await describe());
          expect(looks.at(-1) !== looks.at(-2), `${name}, beat ${looks.length - 1}`).toBe(true);
        }
        expect(descriptions.size, name).toBeGreaterThan(1);
        while (await send('previous-beat')) looks.pop();
        expect(looks).toHaveLength(1);
        expect((await look()) === looks[0], `${name} is back at its start`).toBe(true);
      }
    },
  );

  test(`${lesson}: each step fits a laptop’s screen, and nothing scrolls sideways on a phone`, async ({
    page,
  }) => {
    await page.goto(`lessons/${lesson}/`);
    const depths = await page
      .locator('.step')
      .evaluateAll((steps) =>
        steps.flatMap((step) =>
          [...step.querySelectorAll('.step-prose, .step-figure')].map(
            (part) => part.getBoundingClientRect().bottom - step.getBoundingClientRect().top,
          ),
        ),
      );
    expect(Math.max(...depths)).toBeLessThanOrEqual(768);
    await page.setViewportSize({ width: 320, height: 640 });
    await page
      .locator('details')
      .evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

for (const [lesson, step] of [
  ['dna-as-a-die', 'species'],
  ['longer-memory', 'surprise'],
  ['longer-memory', 'find-the-rule'],
]) {
  test(
    `on the narrowest phone, the boards of ${step} can be read`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await page.goto(`ru/lessons/${lesson}/`);
      const { root } = await figureOn(page, `#${step}`);
      const heights = await root
        .locator('.board-area')
        .evaluateAll((boards) => boards.map(({ clientHeight }) => clientHeight));
      expect(Math.min(...heights)).toBeGreaterThan(150);
      expect(heights).not.toEqual([]);
    },
  );
}

test('prose and formulas read without JavaScript', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ javaScriptEnabled: false, baseURL });
  await page.goto('lessons/step-size/');
  await expect(page.getByText('A jump splits the way')).toBeVisible();
  // KaTeX's markup and its stylesheet must be of one version.
  await expect(page.locator('.katex-strut').first()).toHaveCSS('display', 'inline-block');
  await page.close();
});
