import type { Point } from '../engine';

/** Directions on the board. */
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** A handler for `keydown` that takes the arrow keys. Shift asks for a long step. */
export function onArrowKeys(
  move: (direction: Point, isLong: boolean) => void,
): (event: KeyboardEvent) => void {
  return (event) => {
    const direction = ARROWS[event.key];
    if (!direction || isShortcut(event)) return;
    event.preventDefault();
    move(direction, event.shiftKey);
  };
}

/** Such keys belong to the browser: Alt and ← goes back a page. */
export function isShortcut({ ctrlKey, metaKey, altKey }: KeyboardEvent | MouseEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches(':read-write, select');
}

/** Keys must not reach what lies behind a dialog. */
export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** A key's name in lower case. A letter of another alphabet is named as on an English keyboard. */
export function keyOf({ key, code }: KeyboardEvent): string {
  const isOtherLetter = /^(?!\p{Script=Latin})\p{L}$/u.test(key);
  return (isOtherLetter ? code.replace(/^Key/, '').replace(/^Period/, '.') : key).toLowerCase();
}
