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
    const observer = new IntersectionObserver(
      (entries) => (context.isOnScreen.value = entries.at(-1)!.isIntersecting),
      {
        rootMargin: WAKE_MARGIN,
      },
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return context;
}
