import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useOnce } from '../state/use-once';
import { createFigureContext, type FigureContext } from './figure-context';

/** Drawing starts a little before a figure scrolls into view. */
const WAKE_MARGIN = '120px';

/** A context that knows whether this element is on screen. */
export function useFigureContext(element: RefObject<Element>): FigureContext {
  const context = useOnce(createFigureContext);
  useLayoutEffect(() => {
    const shown = new Set<Element>();
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries)
          if (isIntersecting) shown.add(target);
          else shown.delete(target);
        context.isOnScreen.value = shown.size > 0;
      },
      { rootMargin: WAKE_MARGIN },
    );
    // On a phone, the studio's stage stays in view after the rest of its figure has left.
    for (const part of [element.current!, ...element.current!.querySelectorAll('.stage')])
      observer.observe(part);
    return () => observer.disconnect();
  }, []);
  return context;
}
