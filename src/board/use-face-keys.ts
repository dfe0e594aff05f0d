import { greatest } from 'd3-array';
import type { RefObject } from 'preact';
import { isShortcut, isTyping } from '../controls/keys';
import { useListener } from '../state/use-listener';

/** Keys 1 to 6 go to the figure in the middle of the screen, with no need to click it first. */
export function useFaceKeys(
  figure: RefObject<HTMLElement>,
  onFace: ((face: number) => void) | undefined,
): void {
  useListener(['keydown'], (event) => {
    if (!onFace || !/^[1-6]$/.test(event.key) || event.repeat) return;
    if (isShortcut(event) || isTyping(event)) return;
    if (figureInUse() === figure.current) onFace(Number(event.key));
  });
}

/** The figure that takes up the most of the screen's height, if any shows. */
function figureInUse(): Element | undefined {
  const shownHeight = (figure: Element): number => {
    const { top, bottom } = figure.getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, 0);
  };
  const figure = greatest(document.querySelectorAll('[data-figure]'), shownHeight);
  return figure && shownHeight(figure) > 0 ? figure : undefined;
}
