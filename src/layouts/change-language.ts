import { LEND_STORE, WAKE_ALL } from '../board/figure-events';
import { CARRIED_KEY } from '../platform/preferences';
import { forget, store } from '../platform/storage';
import type { Declaration } from '../state/kinds';
import type { Store } from '../state/store';
import { readHash } from '../state/values';

/** Tasks are kept in storage, and other tools in the address. */
const FIGURES = '[data-step] [data-figure]:not([data-task]), [data-figure=sequences]';

/** Milliseconds between looks at figures that have yet to wake, and until they are given up. */
const [PAUSE, PATIENCE] = [50, 30_000];

/** Each figure's link, by the place that `placeOf` gives it. */
interface Carried {
  readonly path: string;
  readonly links: Record<string, string>;
}

const placeOf = (figure: Element): string => figure.closest('[data-step]')?.id ?? '';

/** A figure that sleeps has not been touched, and is passed over. */
function withStores(use: (store: Store<Declaration>, place: string) => void): void {
  for (const figure of document.querySelectorAll(FIGURES)) {
    const detail = (lent: Store<Declaration>): void => use(lent, placeOf(figure));
    figure.dispatchEvent(new CustomEvent(LEND_STORE, { detail }));
  }
}

/** Answers a click on the list of languages, or on its button. A plain click on a link is ours to follow. */
export function answerClick(menu: HTMLDetailsElement, click: MouseEvent): void {
  for (const link of menu.querySelectorAll('a')) {
    link.search = location.search;
    link.hash = stepInView() ?? location.hash;
  }
  const link = (click.target as Element).closest('a');
  if (link) {
    const carried: Carried = { path: link.pathname, links: {} };
    withStores((lent, place) => (carried.links[place] = lent.link.peek()));
    if (!link.hasAttribute('aria-current')) store(CARRIED_KEY, JSON.stringify(carried));
    if (click.defaultPrevented) location.assign(link.href);
    menu.open = false;
  }
  // A listener that is already there is not added again.
  for (const type of ['pointerdown', 'keydown', 'focusin']) addEventListener(type, dismiss);
}

/** None at the top of the page, where the reader may have come only for the list. */
function stepInView(): string | undefined {
  const hasBegun = (step: Element): boolean => step.getBoundingClientRect().top < innerHeight / 2;
  const steps = [...document.querySelectorAll('[data-step], .ending')];
  return scrollY > innerHeight / 4 ? steps.findLast(hasBegun)?.id : undefined;
}

function dismiss(event: Event): void {
  const menu = document.querySelector<HTMLDetailsElement>('.languages[open]');
  if (!menu) return;
  const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
  if (isEscape) menu.querySelector('summary')!.focus();
  if (isEscape || !event.composedPath().includes(menu)) menu.open = false;
}

export async function arriveWith(stored: string): Promise<void> {
  forget(CARRIED_KEY);
  const { path, links } = JSON.parse(stored) as Carried;
  const waiting = new Map(path === location.pathname ? Object.entries(links) : []);
  for (let waited = 0; waiting.size > 0 && waited < PATIENCE; waited += PAUSE) {
    dispatchEvent(new Event(WAKE_ALL));
    withStores((lent, place) => {
      const link = waiting.get(place);
      if (link !== undefined) lent.set(readHash(lent.declaration, link).values);
      waiting.delete(place);
    });
    await new Promise((resume) => setTimeout(resume, PAUSE));
  }
}
