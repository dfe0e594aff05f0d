import { expect, onTestFinished, test, vi } from 'vitest';
import { BLOCK_SIZE, boundsOf, HitGrid, readDots, regularGame } from '../../src/engine';
import { Counting } from '../../src/render/counting';
import { rehearse } from '../../src/render/long-runs';
import { plannedDots } from '../../src/render/planned-dots';
import { PixelCounts } from '../../src/render/pixel-counts';
import { WorkerPool, workersFor } from '../../src/render/worker-pool';
import { deliverMessages, poolOf, stubBrowser } from './fakes';

stubBrowser();

const SIDE = 64;
/** Three requests, the last ending within a block. */
const COUNT = 12 * BLOCK_SIZE + 12_345;

const game = regularGame(5, { rule: { forbid: [[0]] } });
const dots = plannedDots({
  kind: 'run',
  run: { game, seed: 7, start: { x: 0, y: 0 } },
  firstDot: 0,
});
const bounds = boundsOf(game.corners);
const spec = {
  surface: { width: SIDE, height: SIDE, pixelRatio: 1, bounds },
  colors: {
    plain: [0, 0, 0],
    byMove: game.moves.map((_, i) => [50 * i, 0, 9]),
    rollsBack: 1,
    boldness: 1,
  },
};

const direct = new HitGrid(SIDE, SIDE, bounds);
readDots(dots.source(), COUNT, (batch) => direct.add(batch));

const alone = new PixelCounts(spec);
alone.add(dots.source(), 0, COUNT);

function start(pool, count = COUNT) {
  const counting = new Counting(dots, spec, () => pool);
  counting.advance(count, Infinity);
  return counting;
}

async function finish(counting, count = COUNT) {
  while (counting.counted < count) {
    await deliverMessages();
    counting.advance(count, Infinity);
  }
  return counting.counts.buffers;
}

test.each([
  [0, []],
  [1, [3]],
  [2, [2, 1]],
])('%i workers count and color as the engine does alone', async (size, answersEach) => {
  const { pool, workers } = poolOf(size);
  const { hits, colorSums } = await finish(start(pool));
  expect(hits).toEqual(direct.hits);
  expect(colorSums).toEqual(alone.buffers.colorSums);
  expect(workers.map(({ answers }) => answers.length)).toEqual(answersEach);
});

test('the page counts where workers are forbidden', async () => {
  const pool = new WorkerPool(2, () => {
    throw new DOMException('Not allowed', 'SecurityError');
  });
  expect((await finish(start(pool))).hits).toEqual(direct.hits);
});

test.each([
  ['the other worker', 2],
  ['the page', 1],
])('the part of a worker that dies is redone by %s', async (_, size) => {
  const { pool, workers } = poolOf(size);
  const counting = start(pool);
  await deliverMessages();
  workers[0].die();
  expect([workers[0].requests.length, workers[0].isTerminated, pool.size]).toEqual([
    2,
    true,
    size - 1,
  ]);
  expect((await finish(counting)).hits).toEqual(direct.hits);
  if (size > 1) expect(workers[1].answers).toHaveLength(3);
});

test('counts that a worker holds when it dies are redone', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const { pool, workers } = poolOf(1);
  const counting = start(pool);
  while (workers[0].requests.length < 3) {
    await deliverMessages();
    counting.advance(COUNT, Infinity);
  }
  expect(workers[0].answers).not.toEqual([]);
  expect(counting.counted).toBe(0);
  workers[0].die();
  expect((await finish(counting)).hits).toEqual(direct.hits);
});

test('cancelling frees the pool at once, and its worker drops the work', async () => {
  const {
    pool,
    workers: [worker],
  } = poolOf(1);
  const cancelled = start(pool, 1e10);
  const dropped = [...worker.requests];
  expect(pool.hasRoom).toBe(false);
  cancelled.cancel();
  expect(pool.hasRoom).toBe(true);
  expect((await finish(start(pool))).hits).toEqual(direct.hits);
  expect(worker.answers.filter((id) => dropped.includes(id))).toEqual([]);
});

test('new workers each rehearse once, and a run that begins meanwhile is counted rightly', async () => {
  const { pool, workers } = poolOf(2);
  rehearse(pool, dots.plan, spec);
  rehearse(pool, dots.plan, spec);
  expect(workers.map(({ requests }) => requests.length)).toEqual([1, 1]);
  const { hits, colorSums } = await finish(start(pool));
  expect(hits).toEqual(direct.hits);
  expect(colorSums).toEqual(alone.buffers.colorSums);
});

test('a short run, or one with no plan to send, never asks for the pool', () => {
  const noPool = () => expect.unreachable();
  expect(new Counting(dots, spec, noPool).usesWorkers(BLOCK_SIZE)).toBe(false);
  expect(new Counting({ source: dots.source }, spec, noPool).usesWorkers(COUNT)).toBe(false);
});

test('workers’ colors are added to those that the page has counted', async () => {
  const counting = start(poolOf(1).pool, 1000);
  const { hits, colorSums } = await finish(counting);
  expect(hits).toEqual(direct.hits);
  expect(colorSums).toEqual(alone.buffers.colorSums);
});

test.each([
  [{}, 1],
  [{ hardwareConcurrency: 2, deviceMemory: 0.25 }, 1],
  [{ hardwareConcurrency: 4, deviceMemory: 8 }, 4],
  [{ hardwareConcurrency: 8, deviceMemory: 2 }, 4],
  [{ hardwareConcurrency: 8, deviceMemory: 8 }, 7],
  [{ hardwareConcurrency: 12 }, 8],
  [{ hardwareConcurrency: 64, deviceMemory: 32 }, 16],
])('the machine %j gets %i workers', (machine, workers) => {
  expect(workersFor(machine)).toBe(workers);
});
