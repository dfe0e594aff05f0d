import { figureOn } from './support/figure.ts';
import { LESSONS } from './support/site.ts';
import { expect, test } from './support/test.ts';

const FULL_GROWN = 50_000;

test('the home page invites a roll and spoils nothing', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('');
  const figure = await figureOn(page, 'growing-fern');
  await figure.expectDots(FULL_GROWN);
  await figure.press('Reset');
  await figure.press('Roll the die');
  await figure.expectDots(1);
  await expect(page.locator('body')).not.toContainText(/Sierpi|fractal/i);
  await expect(page.locator('.hero')).not.toContainText(/\bmaps?\b|\bcop(y|ies)\b/i);
  await expect(page.locator('#lessons li')).toHaveText(LESSONS.map(() => /\d+ minutes/));
});

test(
  'the fern grows by itself, can be paused, and rests once it is grown',
  { tag: '@sweep' },
  async ({ page }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.goto('');
    const figure = await figureOn(page, 'growing-fern');
    await figure.press('Pause');
    const paused = Number(await figure.root.getAttribute('data-dots'));
    await figure.press('Roll the die');
    await figure.expectDots(paused + 1);
    await figure.root.getByRole('button', { name: 'Play' }).click();
    await expect(figure.status).toHaveText('A die drew this. How?', { timeout: 60_000 });
    await figure.expectDots(FULL_GROWN);
    await figure.settle();
    const framesAsked = await page.evaluate(async () => {
      let count = 0;
      window.requestAnimationFrame = () => ++count;
      await new Promise((resolve) => setTimeout(resolve, 300));
      return count;
    });
    expect(framesAsked).toBe(0);
  },
);

test('the cards show work from another tab, and nothing moves', async ({ page, context }) => {
  await page.goto('');
  await figureOn(page, 'growing-fern');
  const card = page.locator('[data-lesson=maps-and-ferns]');
  const myWork = page.locator('main').getByRole('link', { name: /^My work/ });
  await expect(page.locator('.standing-mark')).toHaveCount(0);
  await expect(myWork).not.toContainText(/made|solved/);
  const before = await myWork.boundingBox();

  const other = await context.newPage();
  await other.goto('glossary/');
  await other.evaluate(() =>
    Object.assign(localStorage, {
      'chaos-game/1/result/maps-and-ferns/fern': 'after-help missed-flip',
      'chaos-game/1/result/maps-and-ferns/dot': 'at-once',
      'chaos-game/1/result/maps-and-ferns/move': 'shown',
      'chaos-game/1/guess/roll-the-die/predict': 'blob',
      'chaos-game/1/solved/lean': '1',
    }),
  );
  await expect(card.getByRole('img', { name: '2 of 6 tasks right' })).toBeVisible();
  await expect(page.locator('.standing-mark')).toHaveCount(6);
  await expect(myWork).toContainText('1 prediction made');
  await expect(myWork).toContainText('1 puzzle solved');
  expect(await myWork.boundingBox()).toEqual(before);
});

test('a task just done shows after Back', async ({ page }) => {
  await page.goto('');
  await page.locator('[data-lesson=maps-and-ferns]').click();
  await (await figureOn(page, '#dot')).press('Show me');
  await page.goBack();
  await expect(page.locator('[data-lesson=maps-and-ferns] [data-standing=shown]')).toBeVisible();
});
