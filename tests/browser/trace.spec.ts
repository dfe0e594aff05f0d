import { choosePhoto, phonePhoto } from './support/photo.ts';
import { inFrame, openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const [WHOLE, COPIES] = [0, 1];

async function colorAt(figure, layer, x, y) {
  const [red, , blue, alpha] = await figure.root
    .locator('.photo-layers canvas')
    .nth(layer)
    .evaluate(
      (canvas, at) => [...canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data],
      await figure.place(inFrame(x, y)),
    );
  return alpha === 0 ? 'none' : red > blue ? 'red' : 'blue';
}

test('a phone’s photo opens upright, each map carries it, and nothing is sent', async ({
  page,
}) => {
  const figure = await openStudio(page, 'editor');
  const sent = [];
  page.on('request', (request) => request.method() !== 'GET' && sent.push(request.url()));
  await choosePhoto(page, await phonePhoto(page, 800, 600));
  await expect(page).toHaveURL(/frame=0,0,0.75,1&dots=0$/);
  const colors = (layer, x, ...ys) => Promise.all(ys.map((y) => colorAt(figure, layer, x, y)));
  expect(await colors(WHOLE, 0.5, 0.8, 0.2)).toEqual(['red', 'blue']);
  expect(await colors(COPIES, 0.5, 0.98, 0.9, 0.6)).toEqual(['none', 'red', 'blue']);
  await figure.press('Turn 90°', 2);
  expect(await colors(COPIES, 0.5, 0.9, 0.6)).toEqual(['blue', 'red']);
  await figure.press('Let the die draw it');
  await figure.expectDots(500_000);
  const aids = page.locator('.map-outlines, .photo-layers canvas + canvas, .actions-on-board');
  await expect(aids).toHaveCount(0);
  await figure.press('Map B');
  await expect(aids).toHaveCount(3);
  await figure.press('Put the leaf away');
  await expect(page.locator('.photo-layers')).toHaveCount(0);
  expect(sent).toEqual([]);
});

test('an image that cannot be read gets a message, and the maps stay', async ({ page }) => {
  await openStudio(page, 'editor', 'maps=0.5,0,0,0.5,0,0');
  await choosePhoto(page, { name: 'leaf.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('no') });
  await expect(page.getByRole('alert')).toContainText('“leaf.jpg” is damaged');
  await expect(page.locator('.map-list [aria-pressed]')).toHaveCount(1);
});

test('the same leaf again goes on with its maps', async ({ page }) => {
  const figure = await openStudio(page, 'editor');
  for (const name of ['Trace a leaf', 'Birch leaf', 'Add a map', 'Put the leaf away'])
    await figure.press(name);
  for (const name of ['Trace a leaf', 'Birch leaf']) await figure.press(name);
  await expect(page.locator('.map-list [aria-pressed]')).toHaveCount(4);
});

test('the camera is asked for, takes a photo, and is switched off', async ({ page }) => {
  await page.addInitScript(() => {
    let asked = 0;
    navigator.mediaDevices.getUserMedia = async () => {
      if (asked++ === 0) throw new DOMException('', 'NotAllowedError');
      const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
      setInterval(() => canvas.getContext('2d').fillRect(0, 0, 200, 100), 50);
      return (window.stream = canvas.captureStream());
    };
  });
  const figure = await openStudio(page, 'editor');
  for (const name of ['Trace a leaf', 'Use the camera']) await figure.press(name);
  await expect(page.getByRole('alert')).toContainText('not allowed to use the camera');
  for (const name of ['Use the camera', 'Take the photo']) await figure.press(name);
  await expect(page).toHaveURL(/frame=0,0,1,0.5/);
  await expect.poll(() => page.evaluate(() => window.stream.active)).toBe(false);
});

test('a film of a tracing has dots, and outlives the photo being opened again', async ({
  page,
}) => {
  const figure = await openStudio(page, 'editor');
  const photo = await phonePhoto(page, 800, 600);
  await choosePhoto(page, photo);
  await unfold(page, 'Film');
  await figure.press('Make a film');
  await figure.expectDots(500_000);
  await page.getByLabel('e of map A').fill('0.125');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/to-maps=0.5,0,0,0.5,0.125,/);
  await page.reload();
  await choosePhoto(page, photo);
  await expect(page.locator('.photo-layers')).toHaveCount(1);
  await expect(page.getByRole('button', { name: 'Play the film' })).toBeVisible();
});

test('a photo goes when other maps are opened, and comes back with Undo', async ({ page }) => {
  const figure = await openStudio(page, 'editor');
  await choosePhoto(page, await phonePhoto(page, 800, 600));
  await expect(page).toHaveURL(/dots=0$/);
  await page.evaluate(() => (location.hash = 'maps=0.5,0,0,0.5,0,0;0.5,0,0,0.5,1,1&dots=1000'));
  await expect(page.locator('.photo-layers')).toHaveCount(0);
  await figure.press('Undo');
  await expect(page.locator('.photo-layers')).toHaveCount(1);
});
