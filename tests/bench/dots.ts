// The pentagon with no repeats, counted into 1024 × 1024 pixels.
import { median, report } from './measure.ts';

const SIDE = 1024;
const ROUNDS = 3;

/** The textbook loop: Math.random, roll again until legal, a point object for each move. */
function baseline({ side, dots }) {
  const corners = [0, 1, 2, 3, 4].map((i) => ({
    x: Math.sin(0.4 * Math.PI * i),
    y: Math.cos(0.4 * Math.PI * i),
  }));
  const hits = new Uint32Array(side * side);
  const start = performance.now();
  let [dot, last] = [{ x: 0, y: 0 }, -1];
  for (let i = 0; i < dots; i++) {
    let next;
    do next = Math.floor(Math.random() * corners.length);
    while (next === last);
    last = next;
    dot = { x: (dot.x + corners[next].x) / 2, y: (dot.y + corners[next].y) / 2 };
    hits[Math.floor(((1 - dot.y) * side) / 2) * side + Math.floor(((dot.x + 1) * side) / 2)]++;
  }
  return dots / (performance.now() - start) / 1000;
}

/** What two cores can do at all: on a shared machine it is less than twice one. */
async function twoAtOnce(source) {
  const address = URL.createObjectURL(new Blob([source]));
  const rates = await Promise.all(
    [0, 1].map(
      () => new Promise((resolve) => (new Worker(address).onmessage = ({ data }) => resolve(data))),
    ),
  );
  return rates[0] + rates[1];
}

const linkTo = (dots) => `#n=5&forbid=0&dots=${dots}`;

/** A tab that shows boards at full size, and notes when a picture of this many dots is finished. */
async function watching(newPage, dots, workers) {
  const page = await newPage();
  await page.addInitScript(
    ({ side, dots, workers }) => {
      if (workers) Object.defineProperty(navigator, 'hardwareConcurrency', { value: workers });
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(
        `.board-area { flex: none !important; width: ${side}px; height: ${side}px }`,
      );
      document.adoptedStyleSheets = [sheet];
      window.longest = 0;
      new PerformanceObserver((list) => {
        const during = list.getEntries().filter(({ startTime }) => startTime > window.startedAt);
        window.longest = Math.max(window.longest, ...during.map(({ duration }) => duration));
      }).observe({ type: 'longtask' });
      window.finished = new Promise((resolve) =>
        new MutationObserver(([{ target }]) => {
          const drawn = Number(target.dataset.dots);
          if (drawn > 0) window.startedAt ??= performance.now();
          if (drawn === dots) resolve(performance.now());
        }).observe(document, { subtree: true, attributeFilter: ['data-dots'] }),
      );
    },
    { side: SIDE, dots, workers },
  );
  return page;
}

/** From following a link, so that loading the page counts. */
async function draw(newPage, dots, workers) {
  const page = await watching(newPage, dots, workers);
  await page.goto(`playground/${linkTo(dots)}`);
  const milliseconds = await page.evaluate(() => window.finished);
  return { page, rate: dots / milliseconds / 1000 };
}

/** From a change of the address, in a playground that has been open for a second. */
async function rateInOpenPage(newPage, dots) {
  const page = await watching(newPage, dots);
  await page.goto('playground/', { waitUntil: 'networkidle' });
  await page.waitForTimeout(500);
  const milliseconds = await page.evaluate(async (link) => {
    const start = performance.now();
    location.hash = link;
    return (await window.finished) - start;
  }, linkTo(dots));
  await page.close();
  return dots / milliseconds / 1000;
}

/** Megabytes held by the page itself, typed arrays included, after collecting garbage. */
async function memoryOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

export async function benchDots(newPage) {
  // Taken in turns, so that a busy moment of the machine harms all alike.
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const blank = await newPage();
    const textbook = await blank.evaluate(baseline, { side: SIDE, dots: 1e8 });
    const pair = await blank.evaluate(
      twoAtOnce,
      `postMessage((${baseline})({ side: ${SIDE}, dots: 1e8 }))`,
    );
    await blank.close();
    const one = await draw(newPage, 1e9, 1);
    await one.page.close();
    const short = await draw(newPage, 1e8);
    const shortMemory = await memoryOf(short.page);
    await short.page.close();
    const shortInOpenPage = await rateInOpenPage(newPage, 1e8);
    const long = await draw(newPage, 1e9);
    const longest = await long.page.evaluate(() => window.longest);
    rounds.push({
      textbook,
      pair,
      one: one.rate,
      short: short.rate,
      shortInOpenPage,
      long: long.rate,
      longest,
      shortMemory,
      longMemory: await memoryOf(long.page),
    });
    await long.page.close();
  }
  const middle = (of) => median(rounds.map(of));
  const ratio = (key) => middle((round) => round[key] / round.textbook);
  report(
    'The textbook loop',
    middle(({ textbook }) => textbook),
    'million a second',
  );
  report('The textbook loop on two cores at once', ratio('pair'), 'times the textbook');
  report('One worker, link to picture, 10^9 dots', ratio('one'), 'times the textbook', {
    atLeast: 5.5,
  });
  report('All workers, link to picture, 10^9 dots', ratio('long'), 'times the textbook', {
    atLeast: 9,
  });
  report('All workers, link to picture, 10^8 dots', ratio('short'), 'times the textbook');
  report(
    'All workers, in an open page, 10^8 dots',
    ratio('shortInOpenPage'),
    'times the textbook',
    {
      atLeast: 9,
    },
  );
  report(
    'Longest task over 50 ms during 10^9 dots (0 is none)',
    middle(({ longest }) => longest),
    'ms',
    { atMost: 50 },
  );
  const shortMemory = middle((round) => round.shortMemory);
  report('Memory after 10^8 dots', shortMemory, 'MB');
  report(
    'Memory after 10^9 dots',
    middle(({ longMemory }) => longMemory),
    'MB',
    { atMost: Math.ceil(1.05 * shortMemory) },
  );
}
