// The browser logs an error for whatever a frame blocks, so these tests do not watch the console.
import { expect, test } from '@playwright/test';
import { openCoursePage } from './support/course-page.ts';
import { startHost } from './support/mock-host.ts';

const SCRIPTS = 'allow-scripts allow-same-origin';

const frameOf = (address, sandbox) =>
  `<iframe src="${address}" sandbox="${sandbox}" width="1200" height="700"></iframe>`;

async function openFramed(page, address, sandbox) {
  await openCoursePage(page, frameOf(address, sandbox));
  return page.frameLocator('iframe');
}

async function downloadPng(frame) {
  await frame.getByText('Export', { exact: true }).click();
  await frame.getByRole('button', { name: 'Download PNG' }).click();
}

const LESSON = 'lessons/roll-the-die/';

for (const path of [
  'embed/roll-by-hand/',
  'playground/',
  `${LESSON}?present`,
  `${LESSON}#questions`,
]) {
  for (const sandbox of ['', 'allow-scripts', 'allow-same-origin']) {
    test(
      `${path} says what sandbox="${sandbox}" lacks`,
      { tag: '@sweep' },
      async ({ page, baseURL }) => {
        const alert = (await openFramed(page, baseURL + path, sandbox)).getByRole('alert');
        await expect(alert).toBeInViewport();
        expect(await alert.innerText()).toContain('allow-scripts and allow-same-origin');
      },
    );
  }
}

test(
  'a host that lets any origin load its files needs only allow-scripts',
  { tag: '@sweep' },
  async ({ page }) => {
    const host = await startHost(() => ({ headers: { 'Access-Control-Allow-Origin': '*' } }));
    for (const path of ['embed/playground/', 'playground/']) {
      const frame = await openFramed(page, `${host.address}${path}#dots=7`, 'allow-scripts');
      await frame.getByRole('button', { name: 'Roll the die' }).click();
      await expect(frame.locator('[data-figure]')).toHaveAttribute('data-dots', '8');
      await expect(frame.getByRole('alert').filter({ hasText: 'allow-' })).toHaveCount(0);
    }
    host.stop();
  },
);

test('a blocked link says allow-popups, until the message is closed', async ({ page, baseURL }) => {
  const frame = await openFramed(page, `${baseURL}embed/roll-by-hand/`, SCRIPTS);
  await frame.getByRole('link', { name: 'Open in the playground' }).click();
  await expect(frame.getByRole('alert')).toContainText('allow-popups');
  await expect(frame.getByRole('alert')).toContainText(`${baseURL}playground/#`);
  await frame.getByRole('button', { name: 'Close' }).click();
  await expect(frame.getByRole('alert')).toHaveCount(0);
});

test('an allowed link opens one tab, and says nothing', async ({ page, baseURL, context }) => {
  const frame = await openFramed(page, `${baseURL}embed/roll-by-hand/`, `${SCRIPTS} allow-popups`);
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    frame.getByRole('link', { name: 'Open in the playground' }).click(),
  ]);
  await expect(tab.locator('h1')).toHaveText('Playground');
  expect(context.pages()).toHaveLength(2);
  await expect(frame.getByRole('alert')).toHaveCount(0);
});

for (const path of ['embed/playground/', 'editor/']) {
  test(`a download from ${path} in a sandbox says allow-downloads`, async ({ page, baseURL }) => {
    const frame = await openFramed(page, `${baseURL}${path}#dots=100`, SCRIPTS);
    await downloadPng(frame);
    await expect(frame.getByRole('alert')).toContainText('allow-downloads');
  });
}

test('a sandbox that is seen to allow downloads gets no message', async ({ page, baseURL }) => {
  await page.goto('build.json');
  await page.setContent(frameOf(`${baseURL}editor/#dots=100`, `${SCRIPTS} allow-downloads`));
  const frame = page.frameLocator('iframe');
  await Promise.all([page.waitForEvent('download'), downloadPng(frame)]);
  await expect(frame.getByRole('alert')).toHaveCount(0);
});

test('Print in a sandbox says allow-modals', async ({ page, baseURL }) => {
  const frame = await openFramed(page, `${baseURL}teachers/board/`, SCRIPTS);
  await frame.getByRole('button', { name: 'Print' }).click();
  await expect(frame.getByRole('alert')).toContainText('allow-modals');
});

test('a presentation in a frame says what full screen needs', async ({ page, baseURL }) => {
  const frame = await openFramed(page, `${baseURL}${LESSON}?present`, SCRIPTS);
  await frame.getByRole('button', { name: 'Next', exact: true }).press('f');
  await expect(frame.getByRole('alert')).toContainText('allowfullscreen');
});
