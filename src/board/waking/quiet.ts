/** Milliseconds without a press, a key or a scroll, after which waking is unlikely to delay one. */
const QUIET = 1500;

/** Milliseconds between two turns, in which the page can answer the reader. */
const GAP = 50;

const waiting: (() => void)[] = [];
let timer: number | undefined;

function nextTurnIn(delay: number): void {
  clearTimeout(timer);
  if (waiting.length === 0) return;
  timer = window.setTimeout(() => {
    waiting.shift()!();
    nextTurnIn(GAP);
  }, delay);
}

for (const type of ['pointerdown', 'keydown', 'input', 'scroll'])
  addEventListener(type, () => nextTurnIn(QUIET), true);

/** Resolves for one caller at a time, while the reader does nothing. */
export function turnInQuiet(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    nextTurnIn(QUIET);
  });
}
