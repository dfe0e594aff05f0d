import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { WAKE_ALL } from '../../board/figure-events';
import { inFull } from '../../platform/addresses';
import { isPresenting } from '../../platform/presenting';
import { slideInUse, slidesOnPage, type Slide } from './slides';

/** A presentation under way. */
export interface Show {
  readonly slides: readonly Slide[];
  readonly index: ReadonlySignal<number>;
  readonly slide: ReadonlySignal<Slide>;
  /** Whether the slide has reached its last beat, which shows its takeaway. */
  readonly isTold: ReadonlySignal<boolean>;
  readonly goTo: (index: number) => void;
  readonly next: () => void;
  readonly previous: () => void;
  readonly end: () => void;
}

/** A short slide cannot be told from the scroll position, so the last one is remembered. */
let leftAt: { readonly index: number; readonly scrollY: number } | undefined;

export function startShow(): Show {
  const slides = slidesOnPage();
  const index = signal(leftAt?.scrollY === scrollY ? leftAt.index : slideInUse(slides));
  const slide = computed(() => slides[index.value]!);
  const told = signal<readonly Slide[]>([]);
  const isTold = computed(() => told.value.includes(slide.value));
  const root = document.documentElement;
  root.dataset['present'] = '';
  setPresenting(true);
  dispatchEvent(new Event(WAKE_ALL));

  const stopMarking = effect(() => {
    const { element, id } = slide.value;
    element.dataset['slide'] = '';
    if (id) history.replaceState(null, '', `#${id}`);
    return () => element.removeAttribute('data-slide');
  });
  const follow = (): void => void (index.value = slideInUse(slides));
  addEventListener('hashchange', follow);

  const goTo = (wanted: number): void =>
    void (index.value = Math.max(0, Math.min(slides.length - 1, wanted)));
  const setTold = (isOn: boolean): void => {
    const others = told.value.filter((other) => other !== slide.value);
    told.value = isOn ? [...others, slide.value] : others;
  };
  /** A figure whose script is still on its way would be skipped, so a press waits for it. */
  const isPutOff = (press: () => void): boolean => {
    const island = slide.value.element.querySelector('astro-island[ssr]');
    const pressedAt = index.value;
    island?.addEventListener('astro:hydrate', () => index.value === pressedAt && press());
    return island !== null;
  };
  const next = (): void => {
    if (isPutOff(next)) return;
    // After "Another one", a task has beats again.
    if (slide.value.next()) setTold(false);
    else if (slide.value.takeaway && !isTold.value) setTold(true);
    else goTo(index.value + 1);
  };
  const previous = (): void => {
    if (isTold.value) setTold(false);
    else if (!isPutOff(previous) && !slide.value.previous()) goTo(index.value - 1);
  };

  const end = (): void => {
    stopMarking();
    removeEventListener('hashchange', follow);
    root.removeAttribute('data-present');
    setPresenting(false);
    if (slide.value.id) slide.value.element.scrollIntoView({ behavior: 'instant' });
    leftAt = { index: index.value, scrollY };
  };

  return { slides, index, slide, isTold, goTo, next, previous, end };
}

function setPresenting(isOn: boolean): void {
  isPresenting.value = isOn;
  history.replaceState(null, '', addressFor(isOn));
}

export function addressFor(presents: boolean): string {
  const { pathname, search, hash } = location;
  const others = search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !/^present(=|$)/.test(pair));
  const query = [...(presents ? ['present'] : []), ...others].join('&');
  return inFull(`${pathname}${query && `?${query}`}${hash}`);
}
