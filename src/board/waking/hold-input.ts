import { figureInUse } from '../figure-in-use';
import { rendered } from './rendered';

interface Act {
  readonly act: () => unknown;
  /** Asked as the figure wakes, before it has heard anything. */
  readonly isMoot?: () => boolean;
}

interface HeldInput {
  /** Waits out a press on a board. Waking replaces what was pressed, and no click would follow. */
  readonly released: () => Promise<void> | undefined;
  /** Stops holding, and has the awake figure hear all that it missed, in order. */
  readonly replay: () => Promise<void>;
}

/** Keeps what the reader does to a figure whose script has yet to run, and calls `wake`. */
export function holdInput(island: Element, wake: () => void): HeldInput {
  const held: Act[] = [];
  const listening = new AbortController();
  const { signal } = listening;
  let release: Promise<void> | undefined;

  const listen = (type: string, hear: (event: Event, target: HTMLInputElement) => unknown): void =>
    island.addEventListener(
      type,
      (event) => {
        const target = event.target as HTMLInputElement;
        if (target.closest('.figure, .figure-links')) hear(event, target);
        wake();
      },
      { signal },
    );

  listen('focusin', wake);
  listen('pointerdown', (_, target) => {
    if (!target.closest('.board-area')) return;
    release = new Promise((resolve) => {
      for (const type of ['pointerup', 'pointercancel'])
        addEventListener(type, () => setTimeout(resolve), { signal });
    });
  });
  listen('click', (event, target) => {
    // The browser acts on these by itself, and a change follows.
    if (target.closest('a, label, input')) return;
    const [click, label] = [clickAgain(event as MouseEvent, target), target.textContent];
    // A figure that starts by itself has turned Play into Pause, and needs no click.
    held.push({
      act: click,
      isMoot: () => target.closest('button') !== null && target.textContent !== label,
    });
  });
  for (const type of ['input', 'change'])
    listen(type, (event, target) => {
      const { value, checked } = target;
      held.push({
        act: () => Object.assign(target, { value, checked }).dispatchEvent(new Event(type, event)),
      });
    });
  // Enter checks a typed answer, and the keys 1 to 6 need no focus.
  addEventListener(
    'keydown',
    (event) => {
      const target = event.target as Element;
      const isMeant = /^[1-6]$/.test(event.key)
        ? island.contains(figureInUse())
        : event.key === 'Enter' && island.contains(target) && target.matches('input');
      if (isMeant)
        held.push({ act: () => target.dispatchEvent(new KeyboardEvent('keydown', event)) });
    },
    { signal },
  );

  return {
    released: () => release,
    replay: async () => {
      listening.abort();
      await rendered();
      for (const { act } of held.filter(({ isMoot }) => !isMoot?.())) {
        act();
        await rendered();
      }
    },
  };
}

/** A button outlives the waking. A board is drawn anew, so its click goes to what now lies there. */
function clickAgain({ clientX, clientY, detail }: MouseEvent, target: Element): () => unknown {
  const board = target.closest('.board-area');
  const before = board?.getBoundingClientRect();
  return () => {
    const click = { bubbles: true, clientX, clientY, detail };
    if (!target.isConnected && board && before) {
      const { x, y } = board.getBoundingClientRect();
      click.clientX += x - before.x;
      click.clientY += y - before.y;
      const shown = document.elementFromPoint(click.clientX, click.clientY);
      target = board.contains(shown) ? shown! : (board.querySelector('.layers') ?? board);
    }
    target.dispatchEvent(new MouseEvent('click', click));
  };
}
