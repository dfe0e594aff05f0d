import { gzipSync } from 'node:zlib';

/** Bytes of script for a first figure to work, and for all of lesson 1. */
export const MOST_SCRIPT = { first: 45_000, whole: 70_000 };

async function weigh(page, bodies) {
  const inline = await page.locator('script:not([src])').allTextContents();
  const scripts = [...(await Promise.all(bodies)), inline.join('')];
  return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
}

function gatherScripts(page) {
  const bodies = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') bodies.push(response.body());
  });
  return bodies;
}

/**
 * Bytes of script on which a page's first figure rolls its die, each file and the inline scripts
 * gzipped on their own. The page is given only the files that its HTML names.
 */
export async function firstRollWeight(page, address) {
  const html = await (await page.request.get(address)).text();
  const named = html.match(/<(?:link|script) [^>]*>/g).join();
  await page.route('**/*.js', (route) =>
    named.includes(new URL(route.request().url()).pathname) ? route.continue() : undefined,
  );
  const bodies = gatherScripts(page);
  await page.goto(address);
  const figure = page.locator('[data-figure]').first();
  await figure.getByRole('button', { name: 'Roll the die' }).click();
  await figure.getByRole('status').filter({ hasText: /[1-6]/ }).waitFor();
  return weigh(page, bodies);
}

/** The same for all that a page has loaded once every step has been on the screen. */
export async function wholeWeight(page, address) {
  const bodies = gatherScripts(page);
  await page.goto(address);
  for (const step of await page.locator('[data-step]').all()) {
    await step.evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
    await step.locator('astro-island[ssr]').waitFor({ state: 'detached' });
  }
  await page.waitForLoadState('networkidle');
  return weigh(page, bodies);
}
