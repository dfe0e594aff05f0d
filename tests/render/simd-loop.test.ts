import * as fc from 'fast-check';
import bytes from 'virtual:simd-loop';
import { afterEach, expect, test, vi } from 'vitest';
import {
  BLOCK_SIZE,
  dotsOfPlan,
  hasEndlessGame,
  LIMITS,
  mapGame,
  regularGame,
  SimdLoop,
  withAllowedFaces,
} from '../../src/engine';
import { PixelCounts } from '../../src/render/pixel-counts';
import { WorkerQueue } from '../../src/render/worker-queue';
import { anyRule, FERN, ORIGIN } from '../engine/games';

const loop = SimdLoop.open(bytes);
afterEach(() => vi.unstubAllGlobals());

const within = (most) => fc.integer({ min: -1000, max: 1000 }).map((k) => (k * most) / 1000);
const exactly = (length, each) => fc.array(each, { minLength: length, maxLength: length });

const anyWeights = (n) =>
  fc
    .oneof(
      fc.constant(Array(n).fill(1)),
      exactly(n, fc.oneof(fc.nat(9), fc.double({ min: 0, max: 1e3, noNaN: true }))),
    )
    .filter((weights) => weights.some((weight) => weight > 0));

/** Some escape, until their dots are no longer numbers. */
const anyPolygon = fc
  .integer({ min: 3, max: 8 })
  .chain((n) =>
    fc
      .record({ r: within(1.2), weights: anyWeights(n), rule: anyRule(n) })
      .map((settings) => regularGame(n, settings)),
  );

const anyMaps = fc
  .integer({ min: 1, max: LIMITS.maps })
  .chain((n) => fc.tuple(exactly(n, exactly(6, within(0.9))), anyWeights(n)))
  .map(([maps, weights]) => mapGame(maps, weights));

/** Near the start of a run, or of a later block. */
const anyIndex = fc
  .tuple(fc.constantFrom(0, 0, 1, 9000), fc.nat(3000))
  .map(([block, index]) => block * BLOCK_SIZE + index);

const anyRequest = fc
  .record({
    game: fc.oneof(anyPolygon, anyMaps).filter(hasEndlessGame),
    seed: fc.nat(2 ** 32 - 1),
    start: fc.record({ x: within(2), y: within(2) }),
    faces: fc.array(fc.tuple(fc.nat(1500), fc.integer({ min: 1, max: 6 })), { maxLength: 20 }),
    firstDot: fc.constantFrom(0, 1024),
    first: anyIndex,
    length: fc.nat(20_000),
    size: exactly(2, fc.integer({ min: 1, max: 60 })),
    reach: exactly(4, fc.constantFrom(0.1, 0.5, 1, 1.3, 1e6)),
    rollsBack: fc.nat(LIMITS.memory),
  })
  .map(({ game, seed, start, faces, ...rest }) =>
    requestOf(withAllowedFaces({ game, seed, start, givenFaces: new Map(faces) }), rest),
  );

/** A `rollsBack` of 0 is no coloring. */
function requestOf(run, { firstDot = 0, first = 0, length, rollsBack = 1, ...grid }) {
  const { size: [width, height] = [50, 40], reach: [left, right, bottom, top] = [1, 1, 1, 1] } =
    grid;
  const bounds = { left: -left, right, bottom: -bottom, top };
  const byMove = rollsBack > 0 ? run.game.moves.map((_, i) => [i, 255 - i, 7 * (i % 30)]) : [];
  return {
    id: 1,
    plan: { kind: 'run', run, firstDot },
    first,
    end: first + length,
    spec: {
      surface: { width, height, pixelRatio: 1, bounds },
      colors: { plain: [1, 2, 3], byMove, rollsBack: rollsBack || 1 },
    },
  };
}

async function expectSameCounts(request, { isTaken = true } = {}) {
  const { plan, spec, first, end } = request;
  const reference = new PixelCounts(spec);
  reference.add(dotsOfPlan(plan)(first), first, end);
  const [send, tally] = [vi.fn(), vi.spyOn(loop, 'tally').mockClear()];
  await new WorkerQueue(send, loop).receive(request);
  expect(tally).toHaveBeenCalledTimes(isTaken ? 1 : 0);
  const { hits, colorSums } = send.mock.lastCall[0].buffers;
  expect(hits.join()).toBe(reference.buffers.hits.join());
  expect(colorSums?.join()).toBe(reference.buffers.colorSums?.join());
  return reference.grid.summarize();
}

const runOf = (game) => ({ game, seed: 7, start: ORIGIN });

test('both loops give the same counts and colors, for any game, range, grid and coloring', async () => {
  let pictures = 0;
  const property = fc.asyncProperty(anyRequest, async (request) => {
    const { run, firstDot } = request.plan;
    const isTaken = Math.max(-1, ...run.givenFaces.keys()) < firstDot + request.first;
    if ((await expectSameCounts(request, { isTaken })).cellsHit > 10 && isTaken) pictures++;
  });
  await fc.assert(property, { numRuns: 250 });
  expect(pictures).toBeGreaterThan(20);
});

test.each([
  ['the fern', mapGame(FERN)],
  ['dots on the lines of the grid', regularGame(4, { r: 0 })],
  ['a rule that looks five moves back', regularGame(6, { rule: { forbid: Array(5).fill([0]) } })],
  ['a rule with a coarse guide', regularGame(14, { rule: { forbid: [[1], [], [], [2]] } })],
])('%s: the same across the end of a block', async (_, game) => {
  const range = { first: BLOCK_SIZE - 5001, length: 50_000, rollsBack: 5 };
  const { total } = await expectSameCounts(requestOf(runOf(game), range));
  expect(total).toBeGreaterThan(0);
});

test('the dots agree to their last digits, where a grid is fine enough to tell', async () => {
  const game = mapGame([
    [0.31, 0.47, -0.23, 0.59, 0.1, 0.7],
    [0.43, -0.11, 0.37, 0.29, 0.3, 0.9],
  ]);
  const { xs, ys } = dotsOfPlan({ kind: 'run', run: runOf(game), firstDot: 0 })()(1000);
  for (let i = 100; i < 1000; i += 45) {
    const reach = [1e-15 - xs[i], 1e-15 + xs[i], 1e-15 - ys[i], 1e-15 + ys[i]];
    const { total } = await expectSameCounts(requestOf(runOf(game), { length: 1000, reach }));
    expect(total).toBe(1);
  }
});

test('a tally that is abandoned leaves nothing behind for the next', async () => {
  const request = requestOf(runOf(regularGame(3)), { length: 100 });
  loop.tally(request.plan.run, 0, new PixelCounts(request.spec).grid).count(0, 1000);
  expect((await expectSameCounts(request)).total).toBe(100);
});

test.each([
  ['WebAssembly', loop],
  ['JavaScript', undefined],
])('in %s, one picture’s requests are answered together, and no other’s', async (_, used) => {
  vi.stubGlobal('performance', { now: () => 0 });
  const run = runOf(regularGame(3));
  const requests = [
    [1, 0],
    [1, 5 * BLOCK_SIZE - 100],
    [2, 7 * BLOCK_SIZE],
  ].map(([picture, first], id) => ({ ...requestOf(run, { first, length: 300 }), id, picture }));
  const send = vi.fn();
  const queue = new WorkerQueue(send, used);
  await Promise.all(requests.map((request) => queue.receive(request)));
  const countsOf = (some) => {
    const counts = new PixelCounts(some[0].spec);
    for (const { plan, first, end } of some) counts.add(dotsOfPlan(plan)(first), first, end);
    return counts.buffers;
  };
  expect(send.mock.calls.flat()).toEqual([
    { id: 0 },
    { id: 1, buffers: countsOf(requests.slice(0, 2)) },
    { id: 2, buffers: countsOf(requests.slice(2)) },
  ]);
});

test('a pixel stops summing colors at the same dot in both', async () => {
  const request = requestOf(runOf(regularGame(3)), { length: 100_000, size: [1, 1] });
  expect((await expectSameCounts(request)).most).toBeGreaterThan(2 ** 15);
});

test.each([
  [999, true],
  [1000, false],
])('a roll of the reader’s at dot %i, for dots from 1000: taken is %s', async (index, isTaken) => {
  const run = { ...runOf(regularGame(3)), givenFaces: new Map([[index, 2]]) };
  await expectSameCounts(requestOf(run, { first: 1000, length: 50 }), { isTaken });
});

test.each([
  ['WebAssembly', loop],
  ['JavaScript', undefined],
])('%s counts into returned buffers, and none of their old counts stay', async (_, used) => {
  const request = requestOf(runOf(regularGame(3)), { length: 300 });
  const send = vi.fn();
  const queue = new WorkerQueue(send, used);
  await queue.receive(request);
  const { buffers } = send.mock.lastCall[0];
  const expected = structuredClone(buffers);
  await queue.receive({ returned: { hits: new Uint32Array(7), colorSums: undefined } });
  await queue.receive({
    returned: { hits: buffers.hits.fill(9), colorSums: buffers.colorSums.fill(9) },
  });
  await queue.receive(request);
  const again = send.mock.lastCall[0].buffers;
  expect(again.hits).toBe(buffers.hits);
  expect(again.colorSums).toBe(buffers.colorSums);
  expect(again).toEqual(expected);
});

test.each([
  [
    'a jump of fixed length',
    { ...mapGame([FERN[0]]), moves: [{ kind: 'fixed-jump', vertex: { x: 1, y: 0 }, length: 0.3 }] },
  ],
  ['a huge rule', regularGame(16, { rule: { forbid: [[], [], [], [2]] } })],
])('%s is left to the JavaScript loop', async (_, game) => {
  await expectSameCounts(requestOf(runOf(game), { length: 5000 }), { isTaken: false });
});

test('there is no loop where the module is refused, or WebAssembly is missing', () => {
  expect(SimdLoop.open(bytes.slice(0, 20))).toBeUndefined();
  vi.stubGlobal('WebAssembly', undefined);
  expect(SimdLoop.open(bytes)).toBeUndefined();
});
