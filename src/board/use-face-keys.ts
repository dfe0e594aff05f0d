import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** Keys 1 to 6 go to the figure in the middle of the screen, with no need to click it first. */
export function useFaceKeys(
  figure: RefObject<HTMLElement>,
  onFace: ((face: number) => void) | undefined,
): void {
  useLayoutEffect(() => {
    if (!onFace) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      const isModified = event.ctrlKey || event.metaKey || event.altKey;
      if (!/^[1-6]$/.test(event.key) || isModified || event.repeat || isTyping(event)) return;
      if (figureInUse() === figure.current) onFace(Number(event.key));
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [onFace]);
}

function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches(':read-write, select');
}

/** The figure that takes up the most of the screen's height, if any shows. */
function figureInUse(): Element | undefined {
  const shownHeight = (figure: Element): number => {
    const { top, bottom } = figure.getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, 0);
  };
  return [...document.querySelectorAll('[data-figure]')]
    .filter((figure) => shownHeight(figure) > 0)
    .sort((a, b) => shownHeight(b) - shownHeight(a))[0];
}
