import { figureOn, wakeAll } from '../browser/support/figure.ts';
import { firstRollWeight, MOST_SCRIPT, wholeWeight } from '../browser/support/script-weight.ts';
import { middleOf, timeClicks } from './clicks.ts';
import { benchFirstRoll } from './first-roll.ts';
import { redrawsPerSecond, report, slowDown } from './measure.ts';
import { benchTasks } from './tasks.ts';

const LESSON_1 = 'lessons/roll-the-die/';

export async function benchLessons(newPage) {
  await weights(newPage);
  await benchFirstRoll(newPage);
  for (const bench of [rest, clicks, slider]) {
    const page = await newPage();
    await bench(page);
    await page.close();
  }
  await benchTasks(newPage);
}

async function weights(newPage) {
  for (const [what, weigh, address, most] of [
    ['The home page’s figure', firstRollWeight, './', MOST_SCRIPT.first],
    ['Lesson 1’s first figure', firstRollWeight, LESSON_1, MOST_SCRIPT.first],
    ['Lesson 1, read to its end', wholeWeight, LESSON_1, MOST_SCRIPT.whole],
  ]) {
    const page = await newPage('about:blank');
    const bytes = await weigh(page, address);
    report(`${what}: gzipped script`, bytes / 1000, 'KB', { atMost: most / 1000 });
    await page.close();
  }
}

async function rest(page) {
  await page.goto(LESSON_1);
  await wakeAll(page);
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

async function clicks(page) {
  await page.goto(LESSON_1, { waitUntil: 'networkidle' });
  await slowDown(page);
  for (const [name, button] of [
    ['roll-by-hand', 'Roll the die'],
    ['many-rolls', '+10,000'],
  ]) {
    const figure = await figureOn(page, name);
    const place = await middleOf(figure.root.getByRole('button', { name: button }));
    await page.waitForTimeout(500);
    await timeClicks(
      page,
      `"${button}"`,
      Array(20).fill(() => place),
    );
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
