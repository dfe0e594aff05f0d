import type { RefObject } from 'preact';
import { useListener } from '../hooks/use-listener';
import { useFigureState } from './declare-figure';
import { LEND_STORE, NEXT_BEAT, PREVIOUS_BEAT, SHOW_ENDING } from './figure-events';

/** Answers the presenter, the printer and the list of languages. */
export function useBeats(figure: RefObject<HTMLElement>): void {
  const { store, player } = useFigureState();
  useListener(
    [NEXT_BEAT, PREVIOUS_BEAT],
    (event) => {
      if (event.type === NEXT_BEAT ? player.next() : player.previous()) event.preventDefault();
    },
    figure,
  );
  useListener([SHOW_ENDING], () => store.showCopy(player.ending()), figure);
  useListener(
    [LEND_STORE],
    (event) => (event as CustomEvent<(lent: typeof store) => void>).detail(store),
    figure,
  );
  useListener(['afterprint'], () => store.showCopy(undefined));
}
