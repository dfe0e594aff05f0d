import { median, report, slowDown } from './measure.ts';

/** A class's share of one wifi: bytes a second, and milliseconds. */
const SLOW_LINE = { downloadThroughput: 200_000, uploadThroughput: 94_000, latency: 150 };

const VISITS = 5;

export async function benchFirstRoll(newPage) {
  for (const [name, address] of [
    ['The home page', './'],
    ['Lesson 1', 'lessons/roll-the-die/'],
  ]) {
    const visits = [];
    while (visits.length < VISITS) {
      const page = await newPage('about:blank');
      visits.push(await firstVisit(page, address));
      await page.close();
    }
    const middle = (measure) => median(visits.map(measure));
    report(
      `${name}, slow line and CPU: first paint`,
      middle(({ paint }) => paint),
      'ms',
    );
    report(
      `${name}: the first figure works`,
      middle(({ works }) => works),
      'ms',
    );
    report(
      `${name}: that, as a share of the first paint`,
      middle(({ paint, works }) => (100 * works) / paint),
      '%',
      { atMost: 125 },
    );
  }
}

/**
 * Milliseconds from asking for a page, with nothing cached. A figure works from the first frame in
 * which its script has put a canvas on its board.
 */
async function firstVisit(page, address) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', { offline: false, ...SLOW_LINE });
  await slowDown(page);
  await page.addInitScript(() => {
    const paint = new Promise((resolve) =>
      new PerformanceObserver((list) => {
        const [entry] = list.getEntriesByName('first-contentful-paint');
        if (entry) resolve(entry.startTime);
      }).observe({ type: 'paint' }),
    );
    const works = new Promise((resolve) => {
      const canvases = document.getElementsByTagName('canvas');
      const observer = new MutationObserver(() => {
        if (canvases.length === 0) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now()));
      });
      observer.observe(document, { childList: true, subtree: true });
    });
    void Promise.all([paint, works]).then(([paint, works]) =>
      console.info(JSON.stringify({ paint, works })),
    );
  });
  // Told through the console, since asking the page would keep it busy.
  const told = page.waitForEvent('console', (message) => message.type() === 'info');
  await page.goto(address, { waitUntil: 'commit' });
  return JSON.parse((await told).text());
}
