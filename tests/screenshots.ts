// Writes every step and page to .output/screenshots. `npm run screenshots -- 320 dark editor` narrows the set.
import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { findChromium, QUIET_FLAGS } from './browser/support/find-browser.ts';
import { PAGES, ROOT, startSite } from './browser/support/site.ts';

const HEIGHTS = { 320: 640, 768: 1024, 1366: 768, 1920: 1080 };
const FOLDER = join(ROOT, '.output/screenshots');
const BEATS = 3;

/** Those that the command line names, or all if it names none. */
function chosen(all, isNamed = (item, word) => item === word) {
  const named = all.filter((item) => process.argv.slice(2).some((word) => isNamed(item, word)));
  return named.length > 0 ? named : all;
}

async function play(step) {
  await step.evaluate(async (element, beats) => {
    element.scrollIntoView();
    const figure = element.querySelector('[data-figure]');
    const frame = () => new Promise(requestAnimationFrame);
    for (let beat = 0; beat < beats; beat++) {
      figure?.dispatchEvent(new Event('next-beat'));
      await frame();
    }
    const until = performance.now() + 1000;
    do await frame();
    while (figure?.ariaBusy === 'true' && performance.now() < until);
  }, BEATS);
}

/** Figures draw only once they have been in view. */
async function scrollThrough(page) {
  await page.evaluate(async () => {
    for (const card of document.querySelectorAll('.cards li'))
      card.style.contentVisibility = 'visible';
    for (let top = 0; top < document.body.scrollHeight; top += innerHeight) {
      scrollTo(0, top);
      do await new Promise((resolve) => setTimeout(resolve, 100));
      while (document.querySelector('[aria-busy=true]'));
    }
    scrollTo(0, 0);
  });
}

const { address, stop } = await startSite();
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
for (const width of chosen(Object.keys(HEIGHTS))) {
  for (const theme of chosen(['light', 'dark', 'projector'])) {
    const viewport = { width: Number(width), height: HEIGHTS[width] };
    const page = await browser.newPage({
      viewport,
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
    });
    for (const path of chosen(PAGES, (item, word) => item.includes(word))) {
      const file = (part) =>
        join(FOLDER, `${width}-${theme}`, `${path.replace(/\W+/g, '-') || 'home-'}${part}.png`);
      await page.goto(`${address}${path}?theme=${theme}`, { waitUntil: 'networkidle' });
      const steps = await page.locator('[data-step]').all();
      if (steps.length === 0) {
        await scrollThrough(page);
        await page.screenshot({ path: file('page'), fullPage: true });
      }
      for (const [i, step] of steps.entries()) {
        await play(step);
        await step.screenshot({ path: file(String(i + 1).padStart(2, '0')) });
      }
    }
    await page.close();
  }
}
await browser.close();
stop();
console.log(`The screenshots are in ${FOLDER}`);
