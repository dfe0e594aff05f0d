// A short run in a second browser. Playwright cannot drive a stock Firefox, so Puppeteer drives both.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import {
  debianInstall,
  findChromium,
  fromSetting,
  install,
  onPath,
  QUIET_FLAGS,
} from '../browser/support/find-browser.ts';
import { unpackCourse } from '../browser/support/copy.ts';
import { startSite } from '../browser/support/site.ts';

function findFirefox() {
  const find = () =>
    fromSetting('FIREFOX_PATH') ?? onPath(['firefox', 'firefox-esr', 'firefox.exe']);
  const command = debianInstall('firefox-esr');
  if (!find() && !command)
    throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return find() ?? install(command, find, 'FIREFOX_PATH');
}

const site = await startSite();
const defaultViewport = { width: 1366, height: 768 };
const firefox = await puppeteer.launch({
  browser: 'firefox',
  executablePath: findFirefox(),
  defaultViewport,
  timeout: 120_000,
});
console.log(await firefox.version());
after(async () => {
  await firefox.close();
  site.stop();
});

async function open(browser, path, dots) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(new URL(path, site.address).href);
  await page.waitForSelector(`[data-dots="${dots}"][aria-busy=false] canvas`, { timeout: 120_000 });
  return { page, errors };
}

async function drawWithWorkers(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      this.addEventListener('message', () => (window.hasWorkerAnswered = true));
      postMessage.apply(this, message);
    };
    location.hash = 'n=5&forbid=0&seed=7&dots=20000000';
  });
  await page.waitForSelector('[data-dots="20000000"][aria-busy=false]', { timeout: 120_000 });
  assert.ok(await page.evaluate(() => window.hasWorkerAnswered));
}

test('the die rolls', async () => {
  const { page, errors } = await open(firefox, 'embed/roll-by-hand/', 0);
  await page.click('.controls .primary');
  await page.waitForSelector('[data-dots="1"]');
  assert.match(
    await page.$eval('[role=status]', ({ textContent }) => textContent),
    /^You rolled [1-6]: halfway to [ABC]$/,
  );
  assert.deepEqual(errors, []);
});

test('a map can be dragged', async () => {
  const { page, errors } = await open(firefox, 'editor/', 500_000);
  const { x, y, width, height } = await (await page.$('.frame-copy .shapes')).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 3);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + height / 3, { steps: 5 });
  await page.mouse.up();
  const shift = await page.$$eval('.map-table input', (fields) => Number(fields[11].value));
  assert.ok(Math.abs(shift) < 0.02, `e is ${shift}`);
  assert.deepEqual(errors, []);
});

test('workers draw the same picture as in Chromium', async () => {
  const args = [...QUIET_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const chromium = await puppeteer.launch({
    executablePath: findChromium(),
    args,
    defaultViewport,
  });
  const pictures = [];
  for (const browser of [firefox, chromium]) {
    const { page } = await open(browser, 'playground/#dots=0', 0);
    await page.evaluate(() => {
      // Text is not the same height in both, so the board is given its size.
      document
        .querySelector('.board-area')
        .setAttribute('style', 'flex: none; width: 500px; height: 500px');
    });
    await drawWithWorkers(page);
    pictures.push(
      await page.$eval('canvas', (canvas) =>
        canvas
          .getContext('2d')
          .getImageData(0, 0, 500, 500)
          .data.filter((_, i) => i % 4 === 3)
          .join(),
      ),
    );
  }
  await chromium.close();
  assert.ok(
    /[1-9]/.test(pictures[0]) && pictures[0] === pictures[1],
    'every pixel is equally opaque',
  );
});

test('the downloaded course presents a lesson and runs workers, from disk', async (context) => {
  const { address, folder } = unpackCourse();
  context.after(() => rmSync(folder, { recursive: true }));
  const { page, errors } = await open(firefox, `${address}roll-the-die.html?present`, 0);
  await page.waitForSelector('.presenter button');
  await page.keyboard.press('PageDown');
  await page.waitForSelector('[data-slide] [data-dots="1"]');
  await page.keyboard.press('Escape');
  await Promise.all([page.waitForNavigation(), page.click('#roll .figure-links a')]);
  await page.waitForSelector('[data-figure=playground][data-dots="1"]');
  await drawWithWorkers(page);
  assert.deepEqual(errors, []);
});
