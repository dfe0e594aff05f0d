import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { BeatHistory, type Beats } from '../state/beats';
import { useOnce } from '../state/use-once';
import { NEXT_BEAT, PREVIOUS_BEAT } from './figure-events';

export function useBeats(figure: RefObject<HTMLElement>, beats: Beats): void {
  const history = useOnce(() => new BeatHistory());
  useLayoutEffect(() => {
    const element = figure.current!;
    const onBeat = (event: Event): void => {
      const hadBeat = event.type === NEXT_BEAT ? history.next(beats) : history.previous(beats);
      if (hadBeat) event.preventDefault();
    };
    element.addEventListener(NEXT_BEAT, onBeat);
    element.addEventListener(PREVIOUS_BEAT, onBeat);
    return () => {
      element.removeEventListener(NEXT_BEAT, onBeat);
      element.removeEventListener(PREVIOUS_BEAT, onBeat);
    };
  }, [beats]);
}
