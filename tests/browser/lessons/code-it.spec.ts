import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DOWNLOADS } from '../support/copy.ts';
import { figureOn } from '../support/figure.ts';
import { expect, test } from '../support/test.ts';

const LESSON = 'lessons/code-it/';
const SLOW = { timeout: 25_000 };

const editorOf = (task) => task.root.getByRole('textbox');
const reportOf = (task) => task.root.locator('.run-row p');

async function edit(task, old, text) {
  await editorOf(task).fill((await editorOf(task).inputValue()).replace(old, () => text));
}

async function solveFirstTask(page) {
  const task = await figureOn(page, '#missing-line');
  await edit(task, '// Write here.', 'y = (y + to.y) / 2;');
  await task.press('Check');
  await expect(task.root).toHaveAttribute('data-result', 'right', SLOW);
  return task;
}

test('the game runs line by line, with its die and variables', async ({ page }) => {
  await page.goto(LESSON);
  const figure = await figureOn(page, 'line-by-line');
  await figure.press('Next line', 5);
  await expect(figure.root.locator('[data-marked]')).toContainText('Math.random()');
  const v = Number(await figure.root.locator('dd').nth(1).textContent());
  await expect(figure.status).toContainText(`v is ${v}, for ${'ABC'[v]}`);
  await figure.press('To the end');
  await figure.expectDots(20_000);
});

test('a right program wins and is kept, and nothing runs until it is asked to', async ({
  page,
}) => {
  let workers = 0;
  page.on('worker', () => workers++);
  await page.goto(LESSON);
  await (await solveFirstTask(page)).expectDots(20_000);
  await page.reload();
  const task = await figureOn(page, '#missing-line');
  await expect(editorOf(task)).toHaveValue(/\(y \+ to\.y\) \/ 2/);
  await expect(task.root.getByRole('alert')).toHaveCount(0);
  const result = await page.evaluate(
    () => localStorage['chaos-game/1/result/code-it/missing-line'],
  );
  expect(result).toBe('at-once');

  await page.goto('embed/missing-line/#answer=dot~280,0~29&checked=1');
  await expect(page.getByRole('alert')).toContainText('until the program has run');
  expect(workers).toBe(1);
});

test('a bug is named from its picture', async ({ page }) => {
  await page.goto(LESSON);
  const task = await figureOn(page, '#pentagon');
  await edit(task, 'n = 3, r = 0.5', 'n = 5, r = 0.62');
  await task.press('Check');
  await expect(task.status).toContainText('swap r and 1 − r', SLOW);
});

test('an error points at its line, and a runaway is stopped', async ({ page }) => {
  test.slow();
  await page.goto(LESSON);
  const task = await figureOn(page, '#missing-line');
  await edit(task, '// Write here.', 'y = too.y;');
  await task.press('Run');
  await expect(reportOf(task)).toContainText('Look at line 8.', SLOW);
  await expect(task.root.locator('.pce-line[data-marked]')).toContainText('too.y');
  for (const [text, report] of [
    ['while (true) {}', 'still going'],
    ['const all = []; for (;;) all.push(new Array(1e6).fill(0));', 'out of memory'],
    ['const f = () => 1 + f(); f();', 'too deeply'],
    ['dot(0, 0);', 'drew 1 dot.'],
  ]) {
    await editorOf(task).fill(text);
    await task.press('Run');
    await expect(reportOf(task)).toContainText(report, SLOW);
  }
});

test('Enter keeps the indent, and Tab leaves the editor', async ({ page }) => {
  await page.goto(LESSON);
  const task = await figureOn(page, '#missing-line');
  await editorOf(task).fill('  a');
  await page.keyboard.type('\nb');
  await expect(editorOf(task)).toHaveValue('  a\n  b');
  await page.keyboard.press('Tab');
  await expect(task.root.getByRole('button', { name: 'Run' })).toBeFocused();
});

test('the reader’s own program is kept, and its saved page draws by itself', async ({
  page,
}, info) => {
  await page.goto(LESSON);
  await edit(await figureOn(page, 'own-program'), 'const n = 5', '// </script> $&\nconst n = 6');
  await page.reload();
  const figure = await figureOn(page, 'own-program');
  const saving = page.waitForEvent('download');
  await figure.press('Save as a web page');
  const file = info.outputPath('mine.html');
  await (await saving).saveAs(file);
  expect(readFileSync(file, 'utf8')).toContain('$&\nconst n = 6');
  await page.goto(pathToFileURL(file).href);
  const inked = await page
    .locator('canvas')
    .evaluate(
      (canvas) => canvas.getContext('2d').getImageData(0, 0, 800, 800).data.filter(Boolean).length,
    );
  expect(inked).toBeGreaterThan(20_000);
});

test('programs run in the downloaded lesson', async ({ page }) => {
  await page.goto(pathToFileURL(join(DOWNLOADS, 'code-it.html')).href);
  await (await solveFirstTask(page)).expectDots(20_000);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a first run needs no network', { tag: '@sweep' }, async ({ page, context }) => {
    test.slow();
    await page.goto(LESSON);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.reload();
    await (await solveFirstTask(page)).expectDots(20_000);
  });
});

test('Start over can be taken back', async ({ page }) => {
  await page.goto('embed/missing-line/');
  const task = await figureOn(page, 'missing-line');
  const editor = task.root.locator('textarea');
  await editor.fill('dot(0, 0);');
  await task.press('Start over');
  await expect(editor).toHaveValue(/polygon/);
  await task.press('Bring mine back');
  await expect(editor).toHaveValue('dot(0, 0);');
});
