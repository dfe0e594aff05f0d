import hands from '../fixtures/hands-v1.json' with { type: 'json' };
import { Figure } from './support/figure.ts';
import { overlappingText } from './support/overlapping-text.ts';
import { LESSONS, TRANSLATIONS } from './support/site.ts';
import { expect, test } from './support/test.ts';

const SMALLEST_TEXT = 24;

/** Runs in the page: what is on the screen, and whatever is clipped, covered or too small. */
function inspect(smallest) {
  const slide = document.querySelector('[data-slide]');
  const floor = document.querySelector('.presenter').getBoundingClientRect().top;
  const faults = [];
  const texts = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  const boxes = [...slide.querySelectorAll('.button, input, .board-area, .ring, table')].map(
    (element) => [element, element.getBoundingClientRect()],
  );
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    const element = text.parentElement;
    const range = document.createRange();
    range.selectNode(text);
    const box = range.getBoundingClientRect();
    const isHidden = element.closest(
      '.visually-hidden, .katex-mathml, style, script, details:not([open]) > p',
    );
    if (!text.data.trim() || box.height === 0 || isHidden) continue;
    const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
    // The parts of a formula are smaller than the formula.
    if (size < smallest - 0.1 && !element.closest('.katex'))
      faults.push(`${size} px: ${text.data}`);
    boxes.push([element, box]);
  }
  for (const [element, box] of boxes.filter(([, { width }]) => width > 0)) {
    const frame =
      element.closest('svg.layers, .stage, .figure, .predict')?.getBoundingClientRect() ??
      new DOMRect(0, 0, innerWidth, floor);
    const overhang = Math.max(
      frame.left - box.left,
      box.right - frame.right,
      frame.top - box.top,
      box.bottom - Math.min(frame.bottom, floor),
    );
    // A line of text is taller than its letters.
    if (overhang > smallest / 4)
      faults.push(`${Math.round(overhang)} px outside: ${element.outerHTML.slice(0, 90)}`);
  }
  const stage = slide.querySelector('.stage')?.getBoundingClientRect();
  if (stage && stage.height < 0.4 * innerHeight)
    faults.push(`the stage is only ${stage.height} px tall`);
  const { scrollHeight, scrollWidth } = document.documentElement;
  if (scrollHeight > innerHeight || scrollWidth > innerWidth) faults.push('the page scrolls');
  const pictures = [...slide.querySelectorAll('canvas')]
    .slice(0, 2)
    .map((canvas) => canvas.toDataURL().length);
  return { faults, look: [location.hash, slide.innerHTML, pictures].join() };
}

const SCREENS = [
  ...LESSONS.flatMap((lesson) => [
    [lesson, 1024, 768],
    [lesson, 1920, 1080],
    ...TRANSLATIONS.map((language) => [lesson, 1024, 768, language]),
  ]),
  ['roll-the-die', 3840, 2160],
];

for (const [lesson, width, height, language = ''] of SCREENS) {
  test(
    `Page Down alone plays ${language}${lesson} at ${width} × ${height}`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.setViewportSize({ width, height });
      await page.goto(`${language}lessons/${lesson}/?present`);
      await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
      const visited = new Set();
      const told = [];
      let before;
      while (!visited.has('#end')) {
        await page.locator('[data-slide]').waitFor();
        await page.evaluate(async () => {
          const isBusy = () =>
            document.querySelector('[data-slide] [aria-busy=true]') &&
            !document.querySelector('[data-slide] .steady-label');
          for (let frame = 0; frame < 3 || isBusy(); frame++)
            await new Promise(requestAnimationFrame);
        });
        const { faults, look } = await page.evaluate(inspect, (SMALLEST_TEXT * height) / 768);
        const { hash } = new URL(await page.evaluate(() => location.href));
        const overlaps = await page.evaluate(overlappingText, '[data-slide]');
        expect.soft([...faults, ...overlaps], hash).toEqual([]);
        if (await page.locator('[data-slide] [data-takeaway]').isVisible()) told.push(hash);
        expect(look !== before, `a press changed something in ${hash}`).toBe(true);
        before = look;
        visited.add(hash);
        await page.keyboard.press('PageDown');
      }
      expect(visited.size).toBe((await page.locator('.step, .ending').count()) + 1);
      const withTakeaways = await page
        .locator('.step:has([data-takeaway])')
        .evaluateAll((steps) => steps.map(({ id }) => `#${id}`));
      expect(told, 'one beat of a slide shows its takeaway').toEqual(withTakeaways);
    },
  );
}

test('the clicker works after a slider was touched, Previous undoes a beat, and a reload returns', async ({
  page,
}) => {
  await page.goto('lessons/step-size/#whole-picture');
  await page.getByRole('button', { name: 'Present' }).dispatchEvent('click');
  await expect(page).toHaveURL(/\?present#whole-picture$/);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'projector');
  const slider = page.getByRole('slider');
  for (const [key, r] of [
    ['ArrowRight', '0.502'],
    ['PageDown', '0.44'],
    ['PageUp', '0.502'],
  ]) {
    await slider.press(key);
    await expect(slider).toHaveValue(r);
  }
  await page.keyboard.press('PageUp');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your jump' })).toBeVisible();
  await expect(page.getByRole('heading')).toHaveCount(1);
});

test('the keys blank the screen, show the text, the keys and a QR code, enter a die, and leave', async ({
  page,
}) => {
  await page.goto('lessons/roll-the-die/?present#roll');
  const figure = new Figure(page, page.locator('[data-figure=roll-by-hand]'));
  await page.getByRole('button', { name: 'Next', exact: true }).waitFor();
  await figure.settle();
  const shown = {
    b: '.blank',
    '.': '.blank',
    t: '[data-text] .step-prose',
    o: '.overview',
    '?': '.key-list',
    q: '.code svg',
  };
  for (const [key, selector] of Object.entries(shown)) {
    await page.keyboard.press(key);
    await expect(page.locator(selector)).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.locator(selector)).toHaveCount(0);
  }
  for (const key of ['6', 'Space', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
  await figure.expectDots(2);
  await page.keyboard.press('f');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/roll-the-die\/#roll$/);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(figure.root).toBeInViewport();
});

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function present(page, address) {
  await page.goto(`lessons/${address.replace('#', '/?present#')}`);
  await button(page, 'Next').waitFor();
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
}

async function playToTakeaway(page) {
  const takeaway = page.locator('[data-slide] [data-takeaway]');
  while (!(await takeaway.isVisible())) await page.keyboard.press('PageDown');
  return takeaway;
}

const isLeftOf = async (one, other) => {
  const [a, b] = [await one.boundingBox(), await other.boundingBox()];
  return a.x + a.width <= b.x + 1;
};

test('labels that touch are found, and a slider keeps its own apart', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('embed/overshoot/');
  await page.locator('.landmarks').evaluate((labels) => (labels.style.width = '10rem'));
  expect(await page.evaluate(overlappingText, '.landmarks')).toEqual([]);
  await page
    .locator('.landmarks span')
    .evaluateAll((labels) => labels.forEach(({ style }) => (style.marginTop = '0')));
  expect(await page.evaluate(overlappingText, '.landmarks')).toContain('"0" overlaps "overshoot"');
});

test('the last beat shows the takeaway beside the picture, and Previous takes only that away', async ({
  page,
}) => {
  await present(page, 'roll-the-die#predict');
  const takeaway = await playToTakeaway(page);
  const figure = page.locator('[data-slide] .figure');
  expect(await isLeftOf(figure.locator('.stage'), takeaway)).toBe(true);
  await page.keyboard.press('PageUp');
  await expect(takeaway).toBeHidden();
  await expect(figure).toHaveAttribute('data-dots', '11110');
  for (const key of ['PageDown', 'Escape']) await page.keyboard.press(key);
  await expect(page.locator('.figure [data-takeaway]')).toHaveCount(0);
});

test('the text opens beside the figure, and stays while Next plays on', async ({ page }) => {
  await present(page, 'roll-the-die#roll');
  await button(page, 'Text').click();
  await button(page, 'Next').click();
  const figure = page.locator('#roll .figure');
  await expect(figure).toHaveAttribute('data-dots', '1');
  expect(await isLeftOf(page.locator('#roll .step-prose'), figure)).toBe(true);
  expect((await page.evaluate(inspect, SMALLEST_TEXT)).faults).toEqual([]);
});

test('a task asks the class once, takes its answer, and is solved by Next', async ({ page }) => {
  await present(page, 'roll-the-die#roll');
  const id = await page.locator('.step:has([data-task=place])').first().getAttribute('id');
  await present(page, `roll-the-die#${id}`);
  const task = page.locator('[data-slide] [data-task]');
  await expect(task.locator('.task-question')).toBeVisible();
  await expect(page.locator('[data-slide] .step-prose strong')).toBeHidden();
  await task.locator('.board-area').click({ position: { x: 60, y: 60 } });
  await button(page, 'Check').click();
  await expect(task).toHaveAttribute('data-result', 'wrong');
  await playToTakeaway(page);
  await expect(task).toHaveAttribute('data-result', 'shown');
});

test('Present is in reach far down a lesson, and the overview jumps to any slide', async ({
  page,
}) => {
  await page.goto('lessons/roll-the-die/');
  await page.locator('#predict').evaluate((step) => step.scrollIntoView({ behavior: 'instant' }));
  await expect(button(page, 'Present')).toBeInViewport();
  await button(page, 'Present').click();
  await expect(page).toHaveURL(/\?present#predict$/);
  await button(page, 'Full screen').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.getByRole('button', { name: /^Slide \d+ of/ }).click();
  await expect(page.locator('.overview [aria-current]')).toBeFocused();
  await page.getByRole('dialog').getByRole('button', { name: 'Stack the sheets' }).click();
  await expect(page.getByRole('heading')).toHaveText(['Stack the sheets']);
});

test('a show of hands makes the guess, outlives a reload, and returns beside the result', async ({
  page,
}) => {
  await present(page, 'roll-the-die#predict');
  await page.getByLabel('Hands: Three round clumps').fill('1');
  await page.getByLabel('One hand more: An evenly filled board').click({ clickCount: 2 });
  await page.reload();
  await expect(page.getByLabel('Hands: An evenly filled board')).toHaveValue('2');
  await expect(page.getByRole('radio', { name: 'An evenly filled board' })).toBeChecked();
  await playToTakeaway(page);
  await expect(page.locator('.hands-chart dd')).toHaveText(['0', '2', '0', '1']);
  expect(await page.evaluate(() => localStorage['chaos-game/1/guess/roll-the-die/predict'])).toBe(
    undefined,
  );
});

for (const [key, name] of [
  ['PageUp', 'Clear the hands'],
  ['o', 'Clear this lesson’s hands'],
]) {
  test(`hands stored by version 1 come back, until "${name}"`, async ({ page }) => {
    await page.goto('');
    await page.evaluate((items) => void Object.assign(localStorage, items), hands);
    await present(page, 'roll-the-die#predict');
    await page.keyboard.press('PageDown');
    await expect(page.locator('.hands-chart dd')).toHaveText(['9', '14', '2', '0']);
    await page.keyboard.press(key);
    await button(page, name).click();
    await expect(page.locator('.hands-chart')).toHaveCount(0);
    await page.reload();
    await button(page, 'Next').waitFor();
    await expect(page.getByLabel('Hands: A blur in the middle')).toHaveValue('0');
  });
}

for (const theme of ['projector', 'light', 'dark']) {
  test(`a slide’s outlines reach 3:1 in the ${theme} theme`, async ({ page }) => {
    await page.goto(`lessons/roll-the-die/?present&theme=${theme}#roll`);
    const contrast = await page.locator('#roll .outline').evaluate((outline) => {
      const { stroke, strokeOpacity } = getComputedStyle(outline);
      const rgb = (color) => color.match(/\d+/g).map(Number);
      const ground = rgb(getComputedStyle(outline.closest('.figure')).backgroundColor);
      const line = rgb(stroke).map((ink, i) => ground[i] + (ink - ground[i]) * strokeOpacity);
      const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
      const lights = [ground, line].map((color) =>
        [0.2126, 0.7152, 0.0722].reduce((sum, w, i) => sum + w * linear(color[i] / 255), 0.05),
      );
      return Math.max(...lights) / Math.min(...lights);
    });
    expect(contrast).toBeGreaterThanOrEqual(3);
  });
}

for (const name of ['playground', 'editor']) {
  test(`the ${name} can be projected, and Next rolls its die`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.goto(`${name}/?present#dots=0`);
    const figure = new Figure(page, page.locator(`[data-figure=${name}]`));
    await figure.expectDots(0);
    await page.getByRole('button', { name: 'Next', exact: true }).click();
    await figure.expectDots(1);
    expect((await page.evaluate(inspect, SMALLEST_TEXT)).faults).toEqual([]);
    await page.keyboard.press('t');
    await expect(page.getByRole('button', { name: 'Undo' })).toBeInViewport();
  });
}
