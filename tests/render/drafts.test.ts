import { expect, test } from 'vitest';
import { Drafts } from '../../src/render/drafts';
import { stubBrowser } from './fakes';

const { frame, wait } = stubBrowser();

const spec = { surface: { width: 800, height: 800, pixelRatio: 1 } };

/** The dots in each draft of a drag. Times are in milliseconds. */
function drag({ draft, restOfFrames, leastDots = 0 }) {
  const [drafts, counts] = [new Drafts(), []];
  for (const rest of restOfFrames) {
    drafts.make(spec, { leastInDraft: leastDots }, (_, dots) => {
      counts.push(dots / 1000);
      wait(draft);
    });
    frame(rest);
  }
  return counts;
}

test.each([
  ['frames on time keep their dots', 5, [8, 8, 8, 8, 8], [200, 200, 200, 200, 200]],
  ['one late frame changes nothing', 5, [8, 40, 8, 40, 8], [200, 200, 200, 200, 200]],
  ['late frames get fewer dots', 5, [40, 40, 40, 40, 40], [200, 200, 100, 100, 50]],
  ['a quick draft is not blamed for them', 1, [40, 40, 40, 40, 40], [200, 200, 200, 200, 200]],
  ['a slow draft is cut at once', 10, [1, 1, 1, 1, 1], [200, 100, 50, 20, 20]],
])('%s', (_, draft, restOfFrames, thousands) => {
  expect(drag({ draft, restOfFrames })).toEqual(thousands);
});

test('a draft never has fewer dots than its picture needs', () => {
  expect(drag({ draft: 10, restOfFrames: [1, 1, 1, 1], leastDots: 50_000 }).at(-1)).toBe(50);
});
