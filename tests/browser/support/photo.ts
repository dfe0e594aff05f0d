/** An EXIF segment whose one tag says: to show this, turn it a quarter clockwise. */
const TURNED = Buffer.from(
  'ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000'.replaceAll(
    ' ',
    '',
  ),
  'hex',
);

/** A JPEG stored on its side, as phones do. Upright, it is red above and blue below, on white paper. */
export async function phonePhoto(page, width, height) {
  const address = await page.evaluate(
    (size) => {
      const canvas = Object.assign(document.createElement('canvas'), size);
      const context = canvas.getContext('2d');
      context.scale(size.width, size.height);
      for (const [color, ...box] of [
        ['white', 0, 0, 1, 1],
        ['red', 0.1, 0.1, 0.4, 0.8],
        ['blue', 0.5, 0.1, 0.4, 0.8],
      ]) {
        context.fillStyle = color;
        context.fillRect(...box);
      }
      return canvas.toDataURL('image/jpeg');
    },
    { width, height },
  );
  const jpeg = Buffer.from(address.split(',')[1], 'base64');
  const buffer = Buffer.concat([jpeg.subarray(0, 2), TURNED, jpeg.subarray(2)]);
  return { name: 'leaf.jpg', mimeType: 'image/jpeg', buffer };
}

export async function choosePhoto(page, file) {
  await page.getByRole('button', { name: 'Trace a leaf' }).click();
  await page.getByRole('dialog').locator('[type=file]').setInputFiles(file);
}
