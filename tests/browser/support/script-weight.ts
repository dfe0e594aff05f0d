import { gzipSync } from 'node:zlib';

/** Bytes of script that a page loads, each file and the inline scripts gzipped on their own. */
export async function scriptWeight(page, address) {
  const bodies = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') bodies.push(response.body());
  });
  await page.goto(address, { waitUntil: 'networkidle' });
  const inline = await page.locator('script:not([src])').allTextContents();
  const scripts = [...(await Promise.all(bodies)), inline.join('')];
  return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
}
