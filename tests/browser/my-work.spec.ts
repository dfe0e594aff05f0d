import { readFileSync } from 'node:fs';
import { fileOf, PREDICTIONS, TASKS } from '../classroom/support.ts';
import { figureOn } from './support/figure.ts';
import { TRANSLATIONS } from './support/site.ts';
import { expect, test } from './support/test.ts';

const [TASK] = TASKS;
const [PREDICTION] = PREDICTIONS;
const [GUESS, GUESS_LABEL] = Object.entries(PREDICTION.choices).at(-1);

const WORK = {
  name: 'Ана <b>李</b>',
  [`result/${TASK.key}`]: 'after-help reversed',
  [`answer/${TASK.key}`]: 'hinted=1',
  [`guess/${PREDICTION.key}`]: GUESS,
  'result/practice/7/2': 'at-once',
  'result/later-lesson/new-task': 'shown new-slip',
  'solved/lean': '1',
};

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const resultOf = (page, id) => page.locator(`[data-result-of="${id}"]`);

async function openWith(page, stored) {
  await page.goto('my-work/');
  await page.evaluate((entries) => {
    for (const [key, text] of entries) localStorage[`chaos-game/1/${key}`] = text;
  }, Object.entries(stored));
  await page.reload();
}

const storedIn = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      Object.entries(localStorage).map(([key, text]) => [key.replace('chaos-game/1/', ''), text]),
    ),
  );

async function openFile(page, text) {
  await press(page, 'Open a record');
  const file = { name: 'work.json', mimeType: 'application/json', buffer: Buffer.from(text) };
  await page.locator('[type=file]').setInputFiles(file);
}

async function copyLink(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  // This note comes with the link.
  await expect(page.getByText('runs only on this computer')).toBeVisible();
  await press(page, 'Copy link');
  return page.evaluate(() => navigator.clipboard.readText());
}

async function expectWork(page) {
  await expect(page.locator('.record-name')).toHaveText(WORK.name);
  await expect(resultOf(page, TASK.key)).toContainText('Right after help');
  await expect(page.locator(`[data-guess-of="${PREDICTION.key}"]`)).toContainText(GUESS_LABEL);
  await expect(resultOf(page, 'practice/7/2')).toContainText('Right at once');
  await expect(resultOf(page, 'practice/7/3')).toContainText('Not tried');
  await expect(page.locator('[data-section=unknown]')).toContainText('later-lesson/new-task');
  await expect(page.getByRole('link', { name: 'The sail' })).toBeVisible();
}

test('every task is listed, leads to its step, and shows what was done there', async ({ page }) => {
  await page.goto('my-work/');
  await expect(page.locator('[data-result-of] [data-standing=untried]')).toHaveCount(TASKS.length);
  await resultOf(page, TASK.key).getByRole('link').click();
  await expect(page).toHaveURL(new RegExp(`/lessons/${TASK.lesson}/#${TASK.id}$`));
  await (await figureOn(page, `#${TASK.id}`)).press('Hint');
  await page.getByRole('link', { name: 'My work' }).first().click();
  await expect(resultOf(page, TASK.key)).toContainText('Not right yet');
});

test('a hidden rule that was found is among the solved puzzles', async ({ page }) => {
  await openWith(page, { 'attempt/guess-the-rule/1/1': 'n=4&r=0.5&forbid=0,3' });
  await page.goto('puzzles/guess-the-rule/#level=1&puzzle=1');
  await expect.poll(() => storedIn(page)).toHaveProperty(['solved/guess-the-rule/1/1']);
  await page.goto('my-work/');
  await expect(page.locator('.record-puzzles')).toHaveText('Guess the rule: level 1, puzzle 1');
});

test('a name is kept as it is typed', async ({ page }) => {
  await page.goto('my-work/');
  await page.getByLabel('Your name').pressSequentially('سارا  Li ');
  await expect(page.getByLabel('Your name')).toHaveValue('سارا  Li ');
  await page.reload();
  await expect(page.getByLabel('Your name')).toHaveValue('سارا Li');
});

test('a link opens beside other work, and changes none of it', async ({ page }) => {
  await openWith(page, WORK);
  const link = await copyLink(page);
  await page.evaluate(() => localStorage.clear());
  const own = { name: 'Ben', [`result/${TASK.key}`]: 'at-once' };
  await openWith(page, own);
  await page.goto(link);
  await expectWork(page);
  await page.getByRole('radio', { name: 'My work' }).check();
  await expect(resultOf(page, TASK.key)).toContainText('Right at once');
  expect(await storedIn(page)).toEqual(own);

  await page.goto(link.slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('cut short');
});

test('a file carries all the work to an empty browser', async ({ page }) => {
  await openWith(page, WORK);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Save as a file'),
  ]);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await openFile(page, readFileSync(await download.path()));
  await expectWork(page);
  expect(await storedIn(page)).toEqual({});
  await press(page, 'Carry on from it');
  await expect(page.getByRole('status')).toContainText('now part of your work');
  expect(await storedIn(page)).toEqual(WORK);
});

test('carrying on over other work asks first, and says what will change', async ({ page }) => {
  const own = { name: 'Ben', 'result/a/kept': 'at-once', 'result/a/improved': 'not-yet' };
  await openWith(page, own);
  await openFile(
    page,
    fileOf({ name: 'Ana', results: { 'a/kept': 'shown', 'a/improved': 'after-help' } }),
  );
  await press(page, 'Carry on from it');
  await expect(page.getByRole('dialog')).toContainText(/Ben.*1 task that is right only/);
  await press(page, 'Cancel');
  expect(await storedIn(page)).toEqual(own);
  await press(page, 'Carry on from it');
  await press(page, 'Add the record');
  expect(await storedIn(page)).toEqual({ ...own, 'result/a/improved': 'after-help' });
});

test('a file from a newer version is refused in words', async ({ page }) => {
  await page.goto('my-work/');
  await openFile(page, fileOf({ version: 2 }));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('newer version');
});

test('clearing asks first, and leaves only the theme and the studio’s games', async ({ page }) => {
  const staying = { theme: 'dark', 'save/Flower': '{}', 'last/editor': '{}' };
  const all = { ...WORK, ...staying, place: 'a#b', practice: '#seed=7', 'attempt/lean': 'hints=1' };
  await openWith(page, all);
  await press(page, 'Clear my work');
  await press(page, 'Cancel');
  expect(await storedIn(page)).toEqual(all);
  await press(page, 'Clear my work');
  await press(page, 'Clear it');
  await expect(page.getByLabel('Your name')).toHaveValue('');
  await expect(resultOf(page, TASK.key)).toContainText('Not tried');
  expect(await storedIn(page)).toEqual(staying);
});

test('on paper there is the record, and no controls', async ({ page }) => {
  await openWith(page, WORK);
  await page.emulateMedia({ media: 'print' });
  await expectWork(page);
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('with storage blocked the page says so, and still shows a record', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('my-work/');
  await expect(page.getByRole('alert')).toContainText('none of your work is kept');
  await openFile(page, fileOf({ name: 'Ana' }));
  await press(page, 'Carry on from it');
  await expect(page.getByRole('alert').last()).toContainText('not all of the record was kept');
  await expect(page.locator('.record-name')).toHaveText('Ana');
});

for (const language of ['', ...TRANSLATIONS])
  test(`the header of /${language} is one row at every width`, async ({ page }) => {
    await page.goto(`${language}lessons/${TASK.lesson}/`);
    for (let width = 320; width <= 1200; width += 16) {
      await page.setViewportSize({ width: width + (width > 320 ? 1 : 0), height: 700 });
      expect((await page.locator('.site-header').boundingBox()).height, `${width} px`).toBeLessThan(
        64,
      );
    }
  });
