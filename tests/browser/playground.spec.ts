import { readFileSync } from 'node:fs';
import { expectNear, figureOn, halfway } from './support/figure.ts';
import { downloadOf, openStudio, unfold } from './support/studio.ts';
import { expect, test } from './support/test.ts';

const open = (page, link = '') => openStudio(page, 'playground', link);

test('a link draws its game, and editing the address changes it without a reload', async ({
  page,
}) => {
  const figure = await open(page, 'n=4&forbid=0&dots=123456');
  await figure.expectDots(123_456);
  await figure.expectEmpty([7, 0, 1, 0], { radius: 30 });
  await page.evaluate(() => (location.hash = 'n=4&dots=200000'));
  await figure.expectDots(200_000);
  await figure.expectInk([7, 0, 1, 0]);
});

test('the address follows the controls, and gives the same picture again', async ({
  page,
  context,
}) => {
  const figure = await open(page);
  await figure.slide('corners', 5);
  await figure.type('r for all vertices', '37,5%');
  await unfold(page, 'Rule');
  await unfold(page, 'Type the offsets');
  await figure.type('Allowed list (0/1)', '0 0 1 1 1');
  await expect(page).toHaveURL(/#n=5&r=0.375&forbid=0,1$/);
  await expect(page.locator('.sentence')).toContainText('Dimension 1.1201');
  const again = await open(await context.newPage(), new URL(page.url()).hash.slice(1));
  expect((await again.picture()) === (await figure.picture())).toBe(true);
});

test('one roll at a time works as in lesson 1, and Back restores a full picture exactly', async ({
  page,
}) => {
  const figure = await open(page, 'dots=50000');
  const before = await figure.picture();
  await figure.press('Roll the die');
  await figure.expectDots(50_001);
  await figure.press('Back');
  expect((await figure.picture()) === before).toBe(true);
  await figure.press('Reset');
  const start = await figure.dot();
  await page.keyboard.press('3');
  await figure.settle();
  expectNear(await figure.dot(), halfway(start, await figure.place([0, 1, 0])));
});

test('a drag of a corner is one undo entry', async ({ page }) => {
  const figure = await open(page);
  const top = await figure.place([1, 0, 0]);
  await figure.drag(top, { x: top.x - 200, y: top.y + 60 });
  await expect(page).toHaveURL(/corners=/);
  await page.keyboard.press('Control+z');
  await expect(page).toHaveURL(/#n=3&r=0.5$/);
  await figure.press('Redo');
  await expect(page).toHaveURL(/corners=/);
});

test('at 10^9 times the picture is as full as at 1', { tag: '@sweep' }, async ({ page }) => {
  const figure = await open(page, 'color=none');
  const fullness = async () => (await figure.inkAt({ x: 460, y: 260 }, { radius: 260 })).share;
  const whole = await fullness();
  await figure.press('Zoom in', 30);
  await expect(page.locator('.zoom-buttons')).toContainText('×1,073,741,824');
  expect(await fullness()).toBeGreaterThan(whole / 2);
});

test('the wheel zooms about the pointer, and a drag pans', async ({ page }) => {
  const figure = await open(page);
  const [under, { x, y }] = [await figure.place([1, 1, 0]), await figure.board().boundingBox()];
  await page.mouse.move(x + under.x, y + under.y);
  await page.mouse.wheel(0, -500);
  await expect(page.locator('.zoom-buttons')).toContainText('×2');
  expectNear(await figure.place([1, 1, 0]), under, 2);
  await figure.drag(under, { x: under.x + 50, y: under.y + 20 });
  expectNear(await figure.place([1, 1, 0]), { x: under.x + 50, y: under.y + 20 }, 3);
});

for (const [link, message, remedy] of [
  ['n=99', 'The limit is 24', 'Go on without it'],
  ['r=<img src=x>', '“<img src=x>” is not a number', 'Go on without it'],
  ['v=2', 'newer version', 'Go on without it'],
  ['r=1.5', 'escapes', 'Go back to r = ½'],
  [
    'n=4&forbid=0,2,3&forbid2=0,1,2',
    'after the rolls AB, every vertex is forbidden',
    'Remove the rule',
  ],
]) {
  test(`#${link} is explained, with a way on`, async ({ page }) => {
    const figure = await open(page, link);
    await expect(figure.alert).toContainText(message);
    await figure.press(remedy);
    await expect(figure.alert).toHaveCount(0);
    await figure.expectDots(500_000);
  });
}

test('a mistyped field keeps its text and the old game', async ({ page }) => {
  const figure = await open(page, 'r=0.4');
  await figure.type('r for all vertices', '0.3.7');
  await expect(page.getByRole('alert')).toContainText('“0.3.7” is not a number');
  await expect(page.getByLabel('r for all vertices')).toHaveValue('0.3.7');
  await expect(page.locator('.sentence')).toContainText('60% of the way');
});

test('a rule with a dead end is played around it, and says so', async ({ page }) => {
  await open(page, 'n=4&forbid=2,3&forbid2=1,2,3');
  await expect(page.locator('.sentence')).toContainText(/dead end.*Dimension 0\./);
});

test(
  'the picture is the same with workers, with none, and when one dies',
  { tag: '@sweep' },
  async ({ context }) => {
    const faults = [
      () => undefined,
      () => (window.Worker = undefined),
      () => {
        const { postMessage } = Worker.prototype;
        let tasks = 0;
        Worker.prototype.postMessage = function (...args) {
          postMessage.apply(this, args);
          if (++tasks === 2) setTimeout(() => this.dispatchEvent(new ErrorEvent('error')));
        };
      },
    ];
    const pictures = new Set();
    for (const fault of faults) {
      const page = await context.newPage();
      await page.addInitScript(fault);
      const figure = await open(page, 'n=5&forbid=0&dots=20000000');
      await figure.expectDots(20_000_000);
      expect(page.workers().length > 0).toBe(fault !== faults[1]);
      pictures.add(await figure.picture());
      await page.close();
    }
    expect(pictures.size).toBe(1);
  },
);

test('a change of setting takes over from a run of 10^10 dots', async ({ page }) => {
  await page.goto('playground/#dots=1e10&color=density');
  await expect(page.locator('.heat-legend')).toBeVisible();
  await page.getByLabel('Dots', { exact: true }).fill('1000');
  await page.keyboard.press('Enter');
  await (await figureOn(page, 'playground')).expectDots(1000);
});

test(
  'the PNG has the size asked for, and a long export can be cancelled',
  { tag: '@sweep' },
  async ({ page }) => {
    const figure = await open(page);
    await unfold(page, 'Export');
    await figure.type('Longer side, px', '3000');
    const png = readFileSync(await downloadOf(page, 'Download PNG'));
    expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(['PNG', 3000]);
    await figure.type('Longer side, px', '8192');
    await figure.press('Download PNG');
    await figure.press('Cancel');
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  },
);

test('each row of the CSV is halfway from the row before to its roll’s vertex', async ({
  page,
}) => {
  await open(page, 'corners=0.5,1;0,0;1,0&dots=5000');
  await unfold(page, 'Export');
  const [header, ...rows] = readFileSync(await downloadOf(page, 'Download the dots as CSV'), 'utf8')
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
  const vertices = { A: [0.5, 1], B: [0, 0], C: [1, 0] };
  expect([header, rows.length]).toEqual([['dot', 'roll', 'x', 'y'], 5000]);
  const misses = rows
    .slice(1)
    .flatMap(([, roll, ...dot], i) =>
      dot.map((value, axis) => Math.abs(2 * value - rows[i][2 + axis] - vertices[roll][axis])),
    );
  expect(Math.max(...misses)).toBeLessThan(1e-12);
});

test('a lesson’s figure and its closing link open that very game', async ({ page }) => {
  await page.goto('lessons/forbidden-moves/');
  const last = await figureOn(page, 'all-rules');
  await last.choose('Hexagon');
  await last.press('Forbid {0}');
  await page.locator('#keep-playing').scrollIntoViewIfNeeded();
  await expect(page.locator('#keep-playing')).toHaveAttribute(
    'href',
    /playground\/#n=6&r=0.5&forbid=0$/,
  );
  await (await figureOn(page, 'hexagon-rules')).choose('No repeats');
  await page.locator('#hexagon').getByRole('link', { name: 'Open in the playground' }).click();
  await expect(page.locator('.sentence')).toContainText(/hexagon.*never pick the same vertex/);
});

test('the gallery draws what scrolls into view, filters by sides, and opens a game', async ({
  page,
}) => {
  await page.goto('gallery/');
  await expect(page.getByText('Mitch Richling')).toHaveCount(39);
  await expect(page.locator('.still').first()).toHaveAttribute('data-dots', '80000');
  await expect(page.locator('.still').last()).toHaveAttribute('data-dots', '0');
  await page.getByRole('radio', { name: '15' }).check();
  await expect(page.locator('.still')).toHaveAttribute('data-dots', '80000');
  await page.locator('.cards a').click();
  await expect(page).toHaveURL(/playground\/#n=15&r=5\/19&forbid=0,5,10$/);
});

test('a control whose change is refused springs back', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'n=13');
  await unfold(page, 'Vertices and jumps');
  await figure.toggle('Side midpoints');
  await expect(figure.alert).toContainText('The limit is 24 vertices');
  await expect(page.getByRole('checkbox', { name: 'Side midpoints' })).not.toBeChecked();
});

test('the die’s keys do nothing behind a dialog', async ({ page }) => {
  const figure = await openStudio(page, 'playground', 'dots=0');
  await figure.press('Import');
  await page.getByRole('button', { name: 'Cancel' }).press('1');
  await figure.press('Cancel');
  await page.keyboard.press('3');
  await figure.expectDots(1);
  await expect(figure.status).toHaveText('You rolled 3: B');
});

test('an embed stays in its frame when it imports maps, and leaves the wheel to the page', async ({
  page,
}) => {
  await page.goto('embed/playground/');
  const figure = await figureOn(page, 'playground');
  await figure.board().hover();
  await page.mouse.wheel(0, -300);
  await figure.press('Import');
  await page.getByRole('dialog').getByRole('textbox').fill('.5 0 0 .5 0 0\n.5 0 0 .5 1 0');
  const opened = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Load' }).click();
  await expect(await opened).toHaveURL(/\/editor\/#maps=/);
  await expect(page).toHaveURL(/\/embed\/playground\/$/);
});
