import { median, report } from './measure.ts';

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * Clicks each place in turn, and reports the time from the press or the release to the next paint,
 * whichever is longer, as the browser's Event Timing gives it.
 */
export async function timeClicks(page, what, places) {
  await page.evaluate(() => {
    const times = (window.clickTimes = new Map());
    new PerformanceObserver((list) => {
      for (const { interactionId: id, duration } of list.getEntries())
        if (id) times.set(id, Math.max(duration, times.get(id) ?? 0));
    }).observe({ type: 'event', durationThreshold: 16 });
  });
  // By the mouse alone: checking that a button can be clicked would keep the page busy.
  for (const place of places) {
    const { x, y } = await place();
    await page.mouse.move(x, y);
    await page.waitForTimeout(100);
    await page.mouse.click(x, y, { delay: 50 });
    await page.waitForTimeout(200);
  }
  const reported = await page.evaluate(() => [...window.clickTimes.values()]);
  // Events under 16 ms are not reported at all.
  const times = places.map((_, i) => reported[i] ?? 16);
  const of = `of ${places.length} clicks`;
  report(`${what}, CPU slowed 4 times: median ${of}`, median(times), 'ms');
  report(`${what}, CPU slowed 4 times: slowest ${of}`, Math.max(...times), 'ms', { atMost: 100 });
}
