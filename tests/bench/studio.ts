import { openStudio } from '../browser/support/studio.ts';
import { median, redrawsPerSecond, report, slowDown } from './measure.ts';

export async function benchStudio(newPage) {
  const times = [];
  while (times.length < 3) times.push(await gallery(await newPage()));
  report('The gallery’s first screen, from the link', median(times), 'ms', { atMost: 1000 });
  await takeOver(await newPage());
  await editorDrag(await newPage());
}

async function gallery(page) {
  await page.goto('gallery/', { waitUntil: 'commit' });
  const drawnAt = await page.waitForFunction(() => {
    const inView = [...document.querySelectorAll('.still')].filter(
      (still) => still.getBoundingClientRect().top < innerHeight,
    );
    return (
      inView.length > 0 &&
      inView.every(({ dataset, ariaBusy }) => dataset.dots > 0 && ariaBusy === 'false') &&
      performance.now()
    );
  });
  const milliseconds = await drawnAt.jsonValue();
  await page.close();
  return milliseconds;
}

async function takeOver(page) {
  await page.goto('playground/#n=5&forbid=0&dots=1e9');
  await page.waitForFunction(() => document.querySelector('figure')?.dataset.dots > 1e8);
  const milliseconds = await page.getByLabel('Set r to touching').evaluate(async (button) => {
    const start = performance.now();
    button.click();
    while (document.querySelector('figure').dataset.dots > 1e8)
      await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
  report('A new setting’s first picture, during 10^9 dots', milliseconds, 'ms', { atMost: 100 });
  await page.close();
}

async function editorDrag(page) {
  const figure = await openStudio(page, 'editor');
  await figure.press('Map A');
  const grip = page.getByLabel('Move map A');
  await grip.hover();
  await page.mouse.down();
  await figure.root.evaluate((root) => {
    window.fewest = Infinity;
    new MutationObserver(
      () => (window.fewest = Math.min(window.fewest, root.dataset.dots)),
    ).observe(root, { attributeFilter: ['data-dots'] });
  });
  await slowDown(page);
  const { x, y } = await grip.boundingBox();
  await page.evaluate((from) => (window.from = from), { x, y });
  const rate = await redrawsPerSecond(grip, (element, frame) => {
    const [clientX, clientY] = [
      window.from.x + 80 * Math.sin(frame / 9),
      window.from.y + 40 * Math.cos(frame / 9),
    ];
    element.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY, bubbles: true }));
  });
  report('Dragging a map, CPU slowed 4 times', rate, 'redraws a second', { atLeast: 30 });
  report(
    'The fewest dots in one of those frames',
    await page.evaluate(() => window.fewest / 1000),
    'thousand',
    { atLeast: 50 },
  );
  await page.close();
}
