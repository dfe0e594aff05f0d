import { figureOn } from '../browser/support/figure.ts';
import { middleOf, timeClicks } from './clicks.ts';
import { median, report, slowDown } from './measure.ts';

/** The heaviest task of each kind that is answered on its board, and what a drag takes hold of. */
const TASKS = [
  { kind: 'place', lesson: 'roll-the-die', step: 'three-jumps', grip: '.handle' },
  { kind: 'shade', lesson: 'longer-memory', step: 'letters', grip: '.tile-pad' },
  { kind: 'copies', lesson: 'maps-and-ferns', step: 'fern', grip: '.handle' },
  { kind: 'rule', lesson: 'longer-memory', step: 'find-the-rule' },
];

/** Rounds of two clicks on the board and one on each button. */
const ROUNDS = 4;

export async function benchTasks(newPage) {
  for (const { kind, lesson, step, grip } of TASKS) {
    const page = await newPage(`lessons/${lesson}/#${step}`);
    const figure = await figureOn(page, `#${step}`);
    await slowDown(page);
    if (grip) {
      // A circle can be dragged only once it has been placed.
      if (kind === 'place') await figure.board().click();
      const rate = await dragRate(figure, figure.root.locator(grip).last());
      report(`A "${kind}" task, CPU slowed 4 times: a drag`, rate, 'redraws a second', {
        atLeast: 30,
      });
    }
    await timeClicks(
      page,
      `A "${kind}" task`,
      Array(ROUNDS)
        .fill(await round(figure, grip))
        .flat(),
    );
    await page.close();
  }
}

/** Each gives its place when its turn comes, since a reply can move the buttons. */
function round({ root }, isOnBoard) {
  const answers = isOnBoard
    ? [-40, 50].map((dx) => async () => {
        const { x, y } = await middleOf(root.locator('.board-area'));
        return { x: x + dx, y: y + 30 };
      })
    : [0, 1].map((i) => () => middleOf(root.locator('.rule-ring :is(button, label)').nth(i)));
  const buttons = [0, 1, 2, 3].map((i) => () => middleOf(root.locator('.task-buttons > *').nth(i)));
  return [...answers, ...buttons];
}

/** Moves the pointer before each frame, and counts the frames. The median of three drags. */
async function dragRate({ page, root }, grip) {
  const rates = [];
  while (rates.length < 3) {
    await grip.hover();
    await page.mouse.down();
    const drag = await grip.evaluate(circleAround, await middleOf(root.locator('.board-area')));
    await page.mouse.up();
    if (drag.changes === 0) throw new Error('The drag changed nothing on the board.');
    rates.push(drag.rate);
  }
  return median(rates);
}

async function circleAround(element, { x, y }) {
  let [frames, changes] = [0, 0];
  const observer = new MutationObserver(() => changes++);
  observer.observe(element.closest('.board-area'), { attributes: true, subtree: true });
  const start = performance.now();
  for (; performance.now() - start < 2000; frames++) {
    // A spiral, so that a sweep keeps finding new cells.
    const [angle, radius] = [frames / 4, 30 + 1.4 * frames];
    const [clientX, clientY] = [x + radius * Math.sin(angle), y + radius * Math.cos(angle)];
    const move = { clientX, clientY, buttons: 1, bubbles: true, pointerType: 'mouse' };
    element.dispatchEvent(new PointerEvent('pointermove', move));
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  return { changes, rate: (1000 * frames) / (performance.now() - start) };
}
