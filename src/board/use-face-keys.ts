import type { RefObject } from 'preact';
import { isDialogOpen, isShortcut, isTyping } from '../controls/keys';
import { useListener } from '../hooks/use-listener';
import { figureInUse } from './figure-in-use';

/** Keys 1 to 6 go to the figure in the middle of the screen, with no need to click it first. */
export function useFaceKeys(
  figure: RefObject<HTMLElement>,
  onFace: ((face: number) => void) | undefined,
): void {
  useListener(['keydown'], (event) => {
    if (!onFace || !/^[1-6]$/.test(event.key) || event.repeat) return;
    if (isShortcut(event) || isTyping(event) || isDialogOpen()) return;
    if (figureInUse() === figure.current) onFace(Number(event.key));
  });
}
