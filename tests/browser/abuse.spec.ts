// A class's worth of random use. ABUSE_ACTIONS=2000 makes it long, and ABUSE_SEED another run.
import { randomNumbers } from '../../src/engine/play/random.ts';
import { wakeAll } from './support/figure.ts';
import { PAGES } from './support/site.ts';
import { expect, test } from './support/test.ts';

const ACTIONS = Number(process.env.ABUSE_ACTIONS ?? 40);
const SEED = Number(process.env.ABUSE_SEED ?? 1);

const TEXTS = [
  '',
  '0',
  '-1',
  '1',
  '3/8',
  '1e6',
  '-1e6',
  '1e-9',
  '24',
  '999999999999',
  '1/0',
  'abc',
  '{0,1}',
  '<b>',
  '0,5',
  '.5 0 0 .5 0 0',
];
const KEYS = [
  '1',
  '3',
  '6',
  'Tab',
  'Space',
  'ArrowLeft',
  'ArrowUp',
  'Shift+ArrowRight',
  'Home',
  'End',
  'Escape',
  'Control+z',
  'Control+y',
  '+',
  '-',
  'PageDown',
];
const SIZES = [
  [320, 568],
  [768, 1024],
  [1366, 768],
  [900, 300],
];
const CONTROLS =
  'main :is(button:not(#print), input:not([type=file]), select, textarea, summary, .board-area)';

/** Bytes. Undo history and code that is compiled late account for this much. */
const MOST_GROWTH = 12e6;

async function act(page, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const target = await page.evaluate(
    ([selector, share]) => {
      const scope = document.querySelector('dialog[open]') ?? document;
      const all = [...scope.querySelectorAll(selector)].filter((element) =>
        element.checkVisibility(),
      );
      const element = all[Math.floor(share * all.length)] ?? document.body;
      element.scrollIntoView({ block: 'center', behavior: 'instant' });
      return {
        ...element.getBoundingClientRect().toJSON(),
        isText: element.matches(':read-write'),
      };
    },
    [CONTROLS, random()],
  );
  const [x, y] = [target.x + random() * target.width, target.y + random() * target.height];
  const kind = random();
  if (kind < 0.04)
    return page.setViewportSize((([width, height]) => ({ width, height }))(pick(SIZES)));
  if (kind < 0.07) {
    // Going back needs somewhere to go back from.
    await page.evaluate(
      (hash) => (location.hash = hash),
      pick(['n=6&forbid=0', 'questions', 'maps=', '%']),
    );
    return page.goBack();
  }
  if (kind < 0.2) return page.keyboard.press(pick(KEYS));
  await page.mouse.move(x, y);
  if (kind < 0.25) return page.mouse.wheel(0, 3000 * (random() - 0.5));
  await page.mouse.down();
  if (kind < 0.45)
    await page.mouse.move(x + 700 * (random() - 0.5), y + 500 * (random() - 0.5), { steps: 2 });
  await page.mouse.up();
  if (!target.isText) return undefined;
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(pick(TEXTS));
  return page.keyboard.press('Enter');
}

for (const [index, path] of [
  ...PAGES,
  'lessons/roll-the-die/?present',
  'playground/?present',
  'embed/editor/',
].entries()) {
  test(`/${path} survives random use`, { tag: '@sweep' }, async ({ page }) => {
    test.setTimeout(120_000 + 1000 * ACTIONS);
    const random = randomNumbers(1000 * SEED + index);
    await page.addInitScript((seed) => {
      Math.random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
      window.print = () => undefined;
      // The run stays on its page.
      addEventListener(
        'click',
        (event) => event.target.closest('a') && event.preventDefault(),
        true,
      );
    }, SEED);
    await page.goto(path, { waitUntil: 'networkidle' });
    // A figure that woke later would pass for a leak.
    await wakeAll(page);
    const session = await page.context().newCDPSession(page);
    const heap = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    };
    const before = await heap();
    for (let action = 0; action < ACTIONS; action++) {
      await act(page, random);
      const nonsense = await page.evaluate(
        () =>
          /.{0,80}\b(NaN|Infinity|undefined)\b.{0,20}/.exec(
            document.querySelector('main').innerHTML.replace(/<script.*?<\/script>/gs, ''),
          )?.[0],
      );
      expect(nonsense, `after action ${action}`).toBeUndefined();
    }
    for (const pause of await page.getByRole('button', { name: 'Pause' }).all())
      await pause.dispatchEvent('click');
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
    expect((await heap()) - before).toBeLessThan(MOST_GROWTH);
  });
}
