import { findChromium } from './find-browser.ts';
import { startSite } from './site.ts';

export default async function setUp() {
  process.env.CHROME_PATH = findChromium();
  const { address, stop } = await startSite();
  process.env.SITE_ADDRESS = address;
  return stop;
}
