import { figureOn } from '../browser/support/figure.ts';
import { scriptWeight } from '../browser/support/script-weight.ts';
import { median, redrawsPerSecond, report, slowDown } from './measure.ts';

const LESSON_1 = 'lessons/roll-the-die/';

export async function benchLessons(newPage) {
  for (const bench of [weight, rest, clicks, slider]) {
    const page = await newPage(bench === weight ? 'about:blank' : undefined);
    await bench(page);
    await page.close();
  }
}

async function weight(page) {
  report('Lesson 1: gzipped script', (await scriptWeight(page, LESSON_1)) / 1000, 'KB', {
    atMost: 60,
  });
}

async function rest(page) {
  await page.goto(LESSON_1);
  await (await figureOn(page, 'roll-by-hand')).press('Roll the die');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busySeconds = async () => {
    await page.waitForTimeout(3000);
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  const before = await busySeconds();
  report(
    'Lesson 1 at rest: main thread busy',
    ((await busySeconds()) - before) / 0.003,
    'ms a second',
    { atMost: 1 },
  );
}

/** From the press to the next paint, as the browser's Event Timing reports it. */
async function clicks(page) {
  await page.goto(LESSON_1, { waitUntil: 'networkidle' });
  await slowDown(page);
  for (const [name, button] of [
    ['roll-by-hand', 'Roll the die'],
    ['many-rolls', '+10,000'],
  ]) {
    const figure = await figureOn(page, name);
    const { x, y } = await figure.root.getByRole('button', { name: button }).boundingBox();
    await page.mouse.move(x + 10, y + 10);
    await page.waitForTimeout(500);
    await page.evaluate(() => {
      const times = (window.clickTimes = []);
      new PerformanceObserver((list) =>
        times.push(...list.getEntriesByName('click').map(({ duration }) => duration)),
      ).observe({ type: 'event', durationThreshold: 16 });
    });
    // By the mouse alone: finding the button again would keep the page busy.
    for (let click = 0; click < 20; click++) {
      await page.mouse.click(x + 10, y + 10, { delay: 50 });
      await page.waitForTimeout(300);
    }
    // Events under 16 ms are not reported at all.
    const times = [...(await page.evaluate(() => window.clickTimes)), ...Array(20).fill(16)].slice(
      0,
      20,
    );
    report(`"${button}", CPU slowed 4 times: median of 20 clicks`, median(times), 'ms');
    report(`"${button}", CPU slowed 4 times: slowest of 20 clicks`, Math.max(...times), 'ms', {
      atMost: 100,
    });
  }
}

async function slider(page) {
  await page.goto('lessons/step-size/', { waitUntil: 'networkidle' });
  const figure = await figureOn(page, 'whole-picture');
  await slowDown(page);
  const rate = await redrawsPerSecond(figure.root.getByRole('slider'), (input, frame) => {
    input.value = 0.2 + (frame % 100) * 0.004;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  report('The r slider, CPU slowed 4 times', rate, 'redraws a second', { atLeast: 30 });
}
