import { figureOn } from './figure.ts';

export async function openStudio(page, name, link = '') {
  await page.goto(`${name}/${link && `#${link}`}`);
  return figureOn(page, name);
}

export function unfold(page, title) {
  return page.locator('summary').getByText(title, { exact: true }).click();
}

/** Presses a button, and returns the path of the file that it downloads. */
export async function downloadOf(page, name) {
  const download = page.waitForEvent('download', { timeout: 60_000 });
  await page.getByRole('button', { name, exact: true }).click();
  return (await download).path();
}

/** A place in the editor's frame, as weights of its corners counter-clockwise from the lower left. */
export function inFrame(x, y) {
  return [(1 - x) * (1 - y), x * (1 - y), x * y, (1 - x) * y];
}
