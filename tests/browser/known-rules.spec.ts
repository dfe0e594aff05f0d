import { openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const ringOf = (page, from) => page.getByRole('group', { name: `Offsets from the ${from}` });
const crossedOn = (ring) => ring.getByRole('button', { pressed: true });

test('a rule chosen by name shows on the rings, and follows the polygon', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'n=4&forbid=0');
  await unfold(page, 'Rule');
  await expect(page.getByLabel('Not the same vertex twice')).toBeChecked();
  await page.getByLabel('Not a neighbor after a repeat').check();
  await expect(page).toHaveURL(/#n=4&r=0.5&repeat=1,3$/);
  await expect(crossedOn(ringOf(page, 'last vertex'))).toHaveCount(0);
  const ring = ringOf(page, 'repeated vertex');
  await expect(crossedOn(ring)).toHaveText(['1', '3']);
  await figure.slide('corners', 6);
  await expect(crossedOn(ring)).toHaveText(['1', '5']);

  // A ring that the reader has emptied stays under the pointer.
  for (const offset of [1, 5]) await ring.getByLabel(`Forbid offset ${offset}`).click();
  await expect(ring).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Any vertex' })).toBeChecked();
});

test('switches reach every part of a rule, and take it out again', async ({ page }) => {
  await openStudio(page, 'playground', 'n=4&forbid4=2');
  await unfold(page, 'Rule');
  await expect(page.locator('.known-rules :checked')).toHaveCount(0);
  const switchOf = (name) => page.getByRole('checkbox', { name });
  await switchOf('5 moves back').check();
  await ringOf(page, 'vertex 5 moves back').getByLabel('Forbid offset 1').click();
  await switchOf('4 moves back').uncheck();
  await expect(page).toHaveURL(/#n=4&r=0.5&forbid5=1$/);
  await switchOf('The whole table').check();
  await page.getByLabel('After offset 1, forbid offset 2').click();
  await expect(page.locator('.sentence')).toContainText('After a move of offset 1');
});
