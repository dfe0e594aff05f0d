import { stepsOfLesson } from '../lesson/support.ts';
import { figureOn, wakeAll } from './support/figure.ts';
import { countPages, printedPages, whilePrinting } from './support/pdf.ts';
import { LESSONS, TRANSLATIONS } from './support/site.ts';
import { expect, test } from './support/test.ts';

async function openLesson(page, address) {
  await page.goto(`lessons/${address}`);
  await wakeAll(page);
  await page.evaluate(() => document.fonts.ready);
}

for (const [base, format] of ['', ...TRANSLATIONS].flatMap((base) => [
  [base, 'A4'],
  [base, 'Letter'],
])) {
  test(
    `every sheet of /${base}teachers/ is one page of ${format}`,
    { tag: '@sweep' },
    async ({ page }) => {
      for (const path of ['board', 'ruler', ...LESSONS]) {
        await page.goto(`${base}teachers/${path}/`);
        await page.evaluate(() => document.fonts.ready);
        expect
          .soft(countPages(await page.pdf({ format })), path)
          .toBe(await page.locator('.sheet').count());
      }
    },
  );
}

test('the notes, the worksheet and the key each print by themselves', async ({ page }) => {
  await page.goto('teachers/roll-the-die/#worksheet');
  const shown = page.locator('.sheet:visible');
  await expect(shown).toHaveId('worksheet');
  await expect(shown.locator('.key')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Print' })).toBeInViewport();
  expect(countPages(await page.pdf())).toBe(1);

  for (const name of ['Key', 'Notes']) {
    await page.getByRole('link', { name, exact: true }).click();
    await expect(shown).toHaveId(name.toLowerCase());
    expect(countPages(await page.pdf())).toBe(1);
  }
  await page.getByRole('link', { name: 'All three' }).click();
  await expect(shown).toHaveCount(3);
});

test('a key is drawn in grays, even in the dark theme', async ({ page }) => {
  await page.goto('teachers/forbidden-moves/?theme=dark#key');
  await page.emulateMedia({ media: 'print' });
  const colors = await page
    .locator('#key svg *')
    .evaluateAll((all) =>
      all.map((part) => getComputedStyle(part)).flatMap(({ fill, stroke }) => [fill, stroke]),
    );
  expect(colors).toContain('rgb(0, 0, 0)');
  expect(colors.filter((color) => !/^none$|^rgb\((\d+), \1, \1\)$/.test(color))).toEqual([]);
});

test('a lesson prints with pictures that were never scrolled to, and is then as it was', async ({
  page,
}) => {
  await openLesson(page, 'roll-the-die/?theme=dark');
  const folds = () =>
    page
      .locator('.fold')
      .evaluateAll((all) => all.map((fold) => [fold.closest('.step')?.id, fold.open]));
  const before = await folds();
  const printed = await whilePrinting(page, () => [
    document.documentElement.dataset.theme,
    document.querySelector('[data-figure=many-rolls]').dataset.dots,
    [...document.querySelectorAll('[data-figure]')].at(-1).dataset.dots,
  ]);
  expect(printed).toEqual(['light', '11110', '500000']);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.locator('[data-figure=many-rolls] .tally')).toHaveText('0 dots');
  await expect(page.locator('.paper-task, .answers')).toHaveCount(0);
  expect(await folds()).toEqual(before);
});

test('a task prints as its question, unless the reader has answered it', async ({ page }) => {
  await openLesson(page, 'roll-the-die/');
  await (await figureOn(page, '#guess')).press('Show me');
  const [answered, ...others] = await whilePrinting(page, () =>
    [...document.querySelectorAll('[data-task]')].map((task) => ({
      result: task.dataset.result ?? 'none',
      forPencil: task.querySelector('.paper-task p')?.textContent ?? 'none',
    })),
  );
  expect(answered).toEqual({ result: 'shown', forPencil: 'none' });
  expect(others.length).toBeGreaterThan(1);
  for (const other of others)
    expect(other).toEqual({ result: 'none', forPencil: expect.stringContaining('draw a cross') });
});

for (const lesson of LESSONS) {
  test(`${lesson} prints with no empty board`, { tag: '@sweep' }, async ({ page }) => {
    await openLesson(page, `${lesson}/`);
    const empty = await whilePrinting(page, () => {
      const hasInk = (canvas) =>
        canvas.width > 0 &&
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
      const hasDrawing = (board) =>
        [...board.querySelectorAll('.layers :is(path, circle, rect, line, text)')].some(
          (part) => !part.closest('.outline, .vertices') && part.getAttribute('d') !== '',
        );
      return [...document.querySelectorAll('.board-area')]
        .filter(
          (board) => ![...board.querySelectorAll('canvas')].some(hasInk) && !hasDrawing(board),
        )
        .map((board) => board.closest('.step').id);
    });
    expect(empty).toEqual([]);
  });

  test(
    `${lesson} prints with no stranded heading, and no answer beside its question`,
    { tag: '@sweep' },
    async ({ page }) => {
      await openLesson(page, `${lesson}/`);
      const steps = stepsOfLesson(lesson);
      // Ids go with the elements, wherever printing moves them.
      const ids = await page.evaluate(() =>
        [...document.querySelectorAll('.step')].flatMap((step) =>
          ['h2', '.step-figure', '.takeaway'].flatMap((selector) => {
            const part = step.querySelector(selector);
            return part ? (part.id = `${step.id}--${selector.replace('.', '')}`) : [];
          }),
        ),
      );
      await page.locator('.further').evaluateAll((all) => all.forEach((h) => (h.id = 'further')));
      const pageOf = await printedPages(page, [...ids, 'further'], 'Letter');

      for (const [i, { id, task, prediction, isFurther }] of steps.entries()) {
        const own = pageOf[`${id}--h2`];
        expect(own, id).toBeGreaterThan(0);
        expect.soft(pageOf[`${id}--step-figure`], `the figure of ${id}`).toBe(own);
        if (isFurther && !steps[i - 1].isFurther) expect.soft(pageOf.further).toBe(own);
        if (!task && !prediction) continue;
        const answers = [`${id}--takeaway`, `${steps[i + 1]?.id}--h2`];
        for (const answer of answers.filter((name) => ids.includes(name)))
          expect.soft(pageOf[answer], answer).toBeGreaterThan(own);
      }
    },
  );
}
