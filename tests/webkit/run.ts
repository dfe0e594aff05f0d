// A short run in WebKitGTK, which shares its engine with Safari.
import assert from 'node:assert/strict';
import { after, afterEach, test } from 'node:test';
import { LESSONS, startSite } from '../browser/support/site.ts';
import { strayPunctuation } from '../browser/support/stray-punctuation.ts';
import { launchWebKit } from './browser.ts';

const webkit = await launchWebKit();
const site = await startSite();
console.log(`WebKitGTK ${webkit.version}`);
after(async () => {
  site.stop();
  await webkit.close();
});
afterEach(async () => assert.deepEqual(await webkit.evaluate(() => window.errors), []));

async function open(path, ready = 'main') {
  await webkit.goto(site.address + path);
  await webkit.evaluate(async () => {
    window.errors = [];
    addEventListener('error', ({ message }) => window.errors.push(message));
    await document.fonts.ready;
  });
  await webkit.waitFor(ready);
}

const drawn = (dots) => `[data-dots="${dots}"][aria-busy=false] canvas`;

/** A point in an element, given as shares of its width and height. */
async function pointIn(selector, across, down) {
  const { x, y, width, height } = await webkit.evaluate(
    (wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(),
    selector,
  );
  return { x: x + across * width, y: y + down * height };
}

test('the die rolls', async () => {
  await open('embed/roll-by-hand/', drawn(0));
  await webkit.drag(await pointIn('.controls .primary', 0.5, 0.5));
  await webkit.waitFor('[data-dots="1"]');
  assert.match(
    await webkit.evaluate(() => document.querySelector('[role=status]').textContent),
    /^You rolled [1-6]: halfway to [ABC]$/,
  );
});

test('a map can be dragged', async () => {
  await open('editor/', drawn(500_000));
  const way = [1 / 2, 3 / 8, 1 / 4].map((across) => pointIn('.frame-copy .shapes', across, 1 / 3));
  await webkit.drag(...(await Promise.all(way)));
  await webkit.waitFor('.grip[data-action=turn]');
  const shift = await webkit.evaluate(() =>
    Number(document.querySelectorAll('.map-table input')[11].value),
  );
  assert.ok(Math.abs(shift) < 0.02, `e is ${shift}`);
});

test('workers draw a picture', async () => {
  await open('playground/#dots=0', drawn(0));
  await webkit.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      this.addEventListener('message', () => (window.hasWorkerAnswered = true));
      postMessage.apply(this, message);
    };
    location.hash = 'n=5&forbid=0&seed=7&dots=20000000';
  });
  await webkit.waitFor(drawn(20_000_000));
  assert.ok(await webkit.evaluate(() => window.hasWorkerAnswered));
  const inked = await webkit.evaluate(() => {
    const canvas = document.querySelector('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, i) => i % 4 === 3 && value > 0).length / (data.length / 4);
  });
  assert.ok(inked > 0.05 && inked < 0.6, `${inked} of the pixels hold dots`);
});

test('a glossary term has its dotted underline', async () => {
  await open('lessons/roll-the-die/');
  const underline = await webkit.evaluate(() => {
    const style = getComputedStyle(document.querySelector('.term'));
    return [style.textDecorationLine, style.textDecorationStyle, style.textDecorationThickness];
  });
  assert.deepEqual(underline, ['underline', 'dotted', '2px']);
});

test('a prediction’s pictures end above their labels', async () => {
  await open('lessons/square-vs-triangle/');
  const overlap = await webkit.evaluate(() => {
    const [picture, label] = document.querySelector('.guess label').children;
    return picture.getBoundingClientRect().bottom - label.getBoundingClientRect().top;
  });
  assert.ok(overlap <= 0, `they overlap by ${overlap} px`);
});

test('punctuation stays with its chip or formula', async () => {
  let marks = 0;
  for (const path of ['', ...LESSONS.map((lesson) => `lessons/${lesson}/`)]) {
    await open(path);
    const { count, strays } = await webkit.evaluate(strayPunctuation);
    assert.deepEqual(strays, [], `/${path}: ${strays.join(' | ')}`);
    marks += count;
  }
  assert.ok(marks > 0);
});
