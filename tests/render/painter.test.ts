import { afterEach, expect, test } from 'vitest';
import { BLOCK_SIZE, dotsOf, listDots, regularGame } from '../../src/engine';
import { Counting } from '../../src/render/counting';
import { mostDiscs } from '../../src/render/discs';
import { plannedDots } from '../../src/render/planned-dots';
import { Painter } from '../../src/render/painter';
import { deliverMessages, FakeCanvas, poolOf, stubBrowser } from './fakes';

const { frame, finishFrames, wait, wantsFrame } = stubBrowser();
afterEach(finishFrames);

const SURFACE = {
  width: 100,
  height: 100,
  pixelRatio: 1,
  bounds: { left: -1, right: 1, bottom: -1, top: 1 },
};
const MANY = 100_000;
/** Milliseconds. Pictures this far apart are no drag. */
const PAUSE = 1000;

const runOf = (n) => ({ game: regularGame(n), seed: 1, start: { x: 0, y: 0 } });

/** A source that tells how many dots have been taken from it. */
function metered(n = 3) {
  const source = (first) => {
    const read = dotsOf(runOf(n))(first);
    return (most) => {
      const batch = read(most);
      source.taken += batch.length;
      return batch;
    };
  };
  source.taken = 0;
  return source;
}

function setUp({ isAwake = true, workerCount = 0 } = {}) {
  const canvas = new FakeCanvas();
  const reports = [];
  const { pool, workers } = poolOf(workerCount);
  const painter = new Painter(
    canvas,
    (progress) => reports.push(progress),
    async () =>
      (dots, spec, ...rest) =>
        new Counting(dots, spec, () => pool, ...rest),
  );
  painter.setAwake(isAwake);
  const paint = async (dots, surface = SURFACE) => {
    wait(PAUSE);
    painter.show(dots, surface);
    await finishFrames();
  };
  return { painter, canvas, reports, pool, workers, paint };
}

async function freshImageOf(dots, surface) {
  const { canvas, paint } = setUp();
  await paint(dots, surface);
  return canvas.image;
}

async function finishWithoutFrames(reports) {
  while (reports.at(-1).isBusy) await deliverMessages();
}

test('asleep, a painter does no work; woken, it draws what it was last shown', async () => {
  const { painter, canvas, reports } = setUp({ isAwake: false });
  const source = metered();
  painter.show({ source, count: MANY }, SURFACE);
  painter.show({ source, count: 5 }, SURFACE);
  expect([wantsFrame(), source.taken, reports.at(-1).isBusy]).toEqual([false, 0, false]);
  painter.setAwake(true);
  await finishFrames();
  expect([canvas.discs.length, source.taken]).toEqual([5, 5]);
});

test('put to sleep halfway, it stops, and later goes on from there', async () => {
  const { painter, reports } = setUp();
  const source = metered();
  painter.show({ source, count: MANY }, SURFACE);
  frame();
  while (source.taken === 0) await deliverMessages();
  const { taken } = source;
  expect(taken > 0 && taken < MANY).toBe(true);
  painter.setAwake(false);
  await finishFrames();
  expect(source.taken).toBe(taken);
  painter.setAwake(true);
  await finishFrames();
  expect([source.taken, reports.at(-1).drawn]).toEqual([MANY, MANY]);
});

test.each([5, MANY])('with %i dots done, the same picture again costs no frame', async (count) => {
  const { painter, paint } = setUp();
  const source = metered();
  await paint({ source, count });
  painter.show({ source, count }, structuredClone(SURFACE));
  painter.setAwake(false);
  painter.setAwake(true);
  expect(wantsFrame()).toBe(false);
});

test('a few dots are discs, each in its place', async () => {
  const { canvas, paint } = setUp();
  const source = metered();
  await paint({ source, count: 20 });
  expect(canvas.discs).toEqual(
    listDots(source, 20).map(({ x, y }) => ({
      x: expect.closeTo(50 + 50 * x),
      y: expect.closeTo(50 - 50 * y),
    })),
  );
  expect([canvas.width, canvas.height, canvas.image]).toEqual([100, 100, undefined]);
});

test('one dot more than the most discs makes them pixels', async () => {
  const { canvas, paint } = setUp();
  const [source, count] = [metered(), mostDiscs(SURFACE)];
  await paint({ source, count });
  expect(canvas.discs).toHaveLength(count);
  await paint({ source, count: count + 1 });
  expect(canvas.image).toBeDefined();
  await paint({ source, count: MANY });
  expect(canvas.discs).toEqual([]);
  const opacityAt = (column, row) => canvas.image[4 * (100 * row + column) + 3];
  expect(opacityAt(50, 50), 'the middle hole').toBe(0);
  expect(opacityAt(50, 3), 'the top corner').toBeGreaterThan(0);
});

test.each([
  ['added to', 50_000],
  ['taken from', -10],
])('dots are %s a picture without starting over', async (_, change) => {
  const { canvas, paint } = setUp();
  const source = metered();
  await paint({ source, count: MANY });
  await paint({ source, count: MANY + change });
  expect(source.taken).toBe(MANY + Math.abs(change));
  expect(canvas.image).toEqual(await freshImageOf({ source, count: MANY + change }));
});

test.each([
  ['another game', { source: metered(5) }, {}],
  ['other colors', { density: 'log' }, {}],
  ['far fewer dots', { count: MANY / 2 }, {}],
  ['another size', {}, { width: 80, height: 80 }],
  ['another view', {}, { bounds: { left: 0, right: 1, bottom: -1, top: 0 } }],
])('%s: it starts over, and nothing of the old picture stays', async (_, ofDots, ofSurface) => {
  const { canvas, paint } = setUp();
  const first = { source: metered(), count: MANY };
  const [dots, surface] = [
    { ...first, ...ofDots },
    { ...SURFACE, ...ofSurface },
  ];
  await paint(first);
  dots.source.taken = 0;
  await paint(dots, surface);
  expect(dots.source.taken).toBe(dots.count);
  expect(canvas.image).toEqual(await freshImageOf(dots, surface));
});

test('a drag gets one draft a frame, and the whole picture when it rests', async () => {
  const { painter, canvas, reports, paint } = setUp();
  const count = 3 * MANY;
  await paint({ source: metered(), count: 1 });
  for (const n of [4, 5, 6]) {
    const { timesDrawn } = canvas;
    painter.show({ source: metered(n), count }, SURFACE);
    frame();
    expect([canvas.timesDrawn, reports.at(-1).isBusy]).toEqual([timesDrawn + 1, true]);
    expect(reports.at(-1).drawn).toBeLessThan(count);
  }
  await finishFrames();
  expect(canvas.image).toEqual(await freshImageOf({ source: metered(6), count }));
});

test('progress only grows, and is busy until the last dot is on the canvas', async () => {
  const { reports, paint } = setUp();
  reports.length = 0;
  await paint({ source: metered(), count: MANY });
  const drawn = reports.map((report) => report.drawn);
  expect(drawn).toEqual(drawn.toSorted((a, b) => a - b));
  expect(new Set(drawn).size).toBeGreaterThan(2);
  expect(reports.map(({ isBusy }) => isBusy)).toEqual(drawn.map((count) => count < MANY));
  expect(reports.at(-1)).toMatchObject({ drawn: MANY, summary: { total: MANY } });
});

const longRun = (count) => ({ ...plannedDots({ kind: 'run', run: runOf(3), firstDot: 0 }), count });

test('a long run shows a draft at once, and then what the workers count', async () => {
  const { painter, canvas, reports, workers } = setUp({ workerCount: 1 });
  const dots = longRun(3 * BLOCK_SIZE);
  painter.show(dots, SURFACE);
  await deliverMessages();
  frame();
  expect([canvas.timesDrawn, workers[0].answers]).toEqual([1, []]);
  await finishWithoutFrames(reports);
  expect([workers[0].answers.length, reports.at(-1).drawn]).toEqual([1, dots.count]);
  expect(canvas.image).toEqual(await freshImageOf(dots));
});

test.each([
  ['a new picture', (painter) => painter.show({ source: metered(), count: 5 }, SURFACE)],
  ['release', (painter) => painter.release()],
])('%s frees the workers', async (_, interrupt) => {
  const { painter, pool } = setUp({ workerCount: 1 });
  painter.show(longRun(1e10), SURFACE);
  await deliverMessages();
  frame();
  painter.setAwake(false);
  expect(pool.hasRoom).toBe(false);
  interrupt(painter);
  expect(pool.hasRoom).toBe(true);
});

test.each([
  ['in the page', 0, 5 * MANY],
  ['by a worker that must be fed again', 1, 20 * BLOCK_SIZE],
])('dots are counted %s, though no second frame comes', async (_, workerCount, count) => {
  const { painter, reports } = setUp({ workerCount });
  painter.show(longRun(count), SURFACE);
  await deliverMessages();
  frame();
  await finishWithoutFrames(reports);
  expect(reports.at(-1)).toMatchObject({ drawn: count, summary: { total: count } });
});

test('in a hidden tab, which gets no frames, the work stops', async () => {
  const { painter } = setUp();
  const source = metered();
  painter.show({ source, count: MANY }, SURFACE);
  document.hidden = true;
  frame();
  frame();
  for (let turn = 0; turn < 5; turn++) await deliverMessages();
  document.hidden = false;
  expect(source.taken > 0 && source.taken < MANY).toBe(true);
});

test('where a new picture holds up its frame, fewer previews are drawn', async () => {
  const timesDrawnWith = async (delay) => {
    const { painter, canvas, reports } = setUp();
    painter.show({ source: metered(), count: 30 * MANY }, SURFACE);
    while (reports.at(-1).isBusy) {
      const before = canvas.timesDrawn;
      await deliverMessages();
      frame(canvas.timesDrawn > before ? delay : 16);
    }
    return canvas.timesDrawn;
  };
  expect(await timesDrawnWith(16)).toBeGreaterThan(5);
  expect(await timesDrawnWith(500)).toBe(2);
});

test('if the workers’ code cannot be loaded, the page counts', async () => {
  const canvas = new FakeCanvas();
  const offline = () => Promise.reject(new TypeError('Failed to fetch'));
  const painter = new Painter(canvas, () => undefined, offline);
  painter.setAwake(true);
  painter.show(longRun(MANY), SURFACE);
  await finishFrames();
  expect(canvas.image).toEqual(await freshImageOf(longRun(MANY)));
});
