import { Figure } from './support/figure.ts';
import { countPages } from './support/pdf.ts';
import { expect, test } from './support/test.ts';

async function taskOn(page, number) {
  const root = page.locator('[data-task]').nth(number - 1);
  await root.scrollIntoViewIfNeeded();
  return new Figure(page, root);
}

async function tasksOn(page) {
  await expect(page.locator('[data-task]')).toHaveCount(10);
  return page.locator('[data-task] :is(.task-question p, figcaption)').allTextContents();
}

const groupOn = (page, name) => page.getByRole('group', { name });

/** Of the 64 cells, those whose rolls hold a pair that the last task's question forbids. */
async function emptyCellsOf(task) {
  const question = await task.root.locator('.task-question p').textContent();
  const pairs = [...question.matchAll(/([A-D]) and then ([A-D])/g)].map(([, a, b]) => b + a);
  const letters = [...'ABCD'];
  return letters
    .flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))
    .filter((cell) => pairs.some((pair) => cell.includes(pair)));
}

/** The middle of a cell, as weights of the corners. Each letter counts half as much as the one before. */
const middleOf = (cell) =>
  [...'ABCD'].map((corner) =>
    [...cell].reduce((sum, letter, i) => sum + (letter === corner ? 2 ** -(i + 1) : 0), 1 / 32),
  );

test('the address names the set, and Back returns from a new one', async ({ page }) => {
  await page.goto('practice/#seed=7');
  const seven = await tasksOn(page);
  await expect(page.getByRole('button', { name: 'Another one' })).toHaveCount(0);

  await page.evaluate(() => (location.hash = 'seed=8'));
  await expect(page.getByText('Set 8', { exact: true })).toBeVisible();
  const eight = await tasksOn(page);
  expect(eight).not.toEqual(seven);

  await page.getByRole('button', { name: 'A new set' }).click();
  await expect(page).toHaveURL(/#seed=(?!8$)\d+$/);
  await page.goBack();
  await expect.poll(() => tasksOn(page)).toEqual(eight);
});

test('a bad seed gets a message, and the set stays', async ({ page }) => {
  await page.goto('practice/#seed=7');
  const seven = await tasksOn(page);
  await page.evaluate(() => (location.hash = 'seed=<b>x'));
  await expect(page.getByRole('alert')).toContainText(/<b>x.*Here is set 7 instead/);
  expect(await tasksOn(page)).toEqual(seven);
  await page.evaluate(() => (location.hash = 'seed=9'));
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test(
  'with no seed, the set in progress comes back, and a finished one does not',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.goto('practice/');
    await expect(page).toHaveURL(/#seed=\d+$/);
    const address = page.url();
    await (await taskOn(page, 1)).press('Show me');
    await page.goto('practice/');
    await expect(page).toHaveURL(address);
    await (await taskOn(page, 1)).expectResult('shown');

    for (let number = 2; number <= 10; number++)
      await (await taskOn(page, number)).press('Show me');
    await page.goto('practice/');
    await tasksOn(page);
    expect(page.url()).not.toBe(address);
  },
);

test(
  'the dots bear the whole picture out, and the summary and My work follow',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.goto('practice/#seed=7');
    const last = await taskOn(page, 10);
    const empty = await emptyCellsOf(last);
    await last.expectDots(0);
    await last.answer(empty.join());
    await last.expectResult('right');
    await last.expectDots(20_000);
    for (const cell of empty) await last.expectEmpty(middleOf(cell), { radius: 8 });
    await last.expectInk(middleOf('AAA'), { radius: 16 });

    const first = await taskOn(page, 1);
    await first.answer('(500, 500)');
    await first.expectResult('wrong');
    await page.reload();
    await last.expectResult('right');
    await expect(
      groupOn(page, 'Ideas that you can use without help').getByRole('listitem'),
    ).toHaveText([/Predict a whole picture/]);
    await expect(groupOn(page, 'Not tried yet').getByRole('listitem')).toHaveCount(8);
    await groupOn(page, 'Worth another look').getByRole('link').click();
    await expect(page).toHaveURL(/lessons\/step-size\/#one-move$/);

    await page.goto('my-work/');
    await expect(page.locator('a[href$="practice/#seed=7"]').first()).toBeVisible();
  },
);

test('buttons lead from task to task, and the skip link keeps the set', async ({ page }) => {
  await page.goto('practice/#seed=7');
  await page.getByRole('button', { name: 'Skip it, unchecked' }).first().click();
  await expect(page.getByRole('heading', { name: 'Run a jump backward' })).toBeFocused();
  await page.getByRole('button', { name: 'Go to task 10' }).click();
  await expect(page.locator('[data-task]').last()).toBeInViewport();
  await page.locator('.skip-link').press('Enter');
  await expect(page).toHaveURL(/#seed=7$/);
});

test('with storage blocked it says so, and still sums up', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('practice/#seed=7');
  await expect(page.getByText('store nothing')).toBeVisible();
  await (await taskOn(page, 2)).press('Show me');
  await expect(groupOn(page, 'Worth another look')).toContainText('Run a jump backward');
});

test(
  'a set prints unanswered on two pages, and its key only when asked for',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.goto('practice/#seed=7');
    const last = await taskOn(page, 10);
    await last.press('Show me');
    await expect(page.locator('.sheet .key')).toHaveCount(0);
    await expect(page.locator('.questions > li').nth(9)).toHaveText(
      new RegExp(`^${await last.root.locator('.task-question p').textContent()}`),
    );
    expect(countPages(await page.pdf({ format: 'A4' }))).toBe(2);

    await page.getByRole('checkbox', { name: 'Print the key too' }).check();
    await expect(page.locator('.sheet .key')).toHaveCount(10);
    for (const seed of [7, 8, 9]) {
      await page.evaluate((seed) => (location.hash = `seed=${seed}`), seed);
      await expect(page.getByText(`Set ${seed}`, { exact: true })).toBeVisible();
      expect(countPages(await page.pdf({ format: 'Letter' }))).toBe(4);
    }
  },
);
