// Sent inline with every page that has an island, so its bytes count against the first roll.
import type { ClientDirective } from 'astro';
import { WAKE_ALL } from '../figure-events';
import { holdInput } from './hold-input';
import { turnInQuiet } from './quiet';

/** Fetches an island's code, and gives a function that runs it. */
type Load = Parameters<ClientDirective>[0];

/** Milliseconds that the first figure has the network and the processor to itself, once awake. */
const HEAD_START = 400;

/** A figure wakes when it is within one screen's height of the window. */
const NEAR = '100%';

/** This event waits for the style sheets, even for one that fails. */
const parsed = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));

// A browser loads its data for numbers on first use. It has time for that while the files travel.
setTimeout(() => (0).toLocaleString(document.documentElement.lang));

let afterFirst: Promise<unknown> | undefined;

/**
 * A page's first island wakes at once. Any other wakes when it comes near, when it is used, when
 * all are needed, or when the reader has long done nothing.
 */
async function wakeWhenNeeded(load: Load, island: Element): Promise<void> {
  let loading: ReturnType<Load> | undefined;
  const fetchCode = (): ReturnType<Load> => (loading ??= load());
  let wake!: () => void;
  const isNeeded = new Promise<void>((resolve) => (wake = resolve));
  const input = holdInput(island, wake);

  if (afterFirst) {
    wakeWithin('0px', island, wake);
    for (const type of ['beforeprint', WAKE_ALL]) addEventListener(type, wake);
    void afterFirst.then(async () => {
      wakeWithin(NEAR, island, wake);
      // Printing cannot wait for the network.
      await fetchCode();
      await turnInQuiet();
      wake();
    });
  } else {
    afterFirst = fetchCode().then(() => new Promise((go) => setTimeout(go, HEAD_START)));
    wake();
  }

  await isNeeded;
  const hydrate = await fetchCode();
  // A board reads its size and colors as it wakes.
  const sheets = document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]');
  if ([...sheets].some(({ sheet }) => !sheet)) await parsed;
  await input.released();
  await hydrate();
  await input.replay();
}

function wakeWithin(rootMargin: string, island: Element, wake: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      wake();
    },
    { rootMargin },
  );
  // An island has no box of its own.
  observer.observe(island.parentElement!);
}

// The island waits for this promise, and reports its failure.
export default (load: Load, _: unknown, island: Element): Promise<void> =>
  wakeWhenNeeded(load, island);
