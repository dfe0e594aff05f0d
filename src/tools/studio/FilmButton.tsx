import * as say from '@words/film';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Button } from '../../controls/Button';
import type { Setting } from '../../state/setting';
import { runFilm, type Timing } from './film-clock';
import './FilmButton.css';

interface Props extends Timing {
  readonly isRolling: Setting<boolean>;
  /** The time to play from. */
  readonly from: () => number;
  readonly onTime: (time: number) => void;
  readonly isOnScreen: boolean;
  readonly isPrimary?: boolean;
  readonly isUnavailable?: boolean;
}

/** Plays a film, but only while its picture is on screen. */
export function FilmButton(props: Props): VNode {
  const { isRolling, from, onTime, isPrimary = false, isUnavailable = false } = props;
  const isRunning = props.isOnScreen && isRolling.value && !isUnavailable;
  useLayoutEffect(
    () => (isRunning ? runFilm(from() % 1, props, onTime) : undefined),
    [isRunning, props.seconds, props.loops, props.isRound],
  );
  const [shown, other] = isRolling.value ? [say.pause, say.play] : [say.play, say.pause];
  return (
    <Button
      isPrimary={isPrimary}
      isUnavailable={isUnavailable}
      onPress={() => (isRolling.value = !isRolling.value)}
    >
      <span class="film-label" data-other={other}>
        {shown}
      </span>
    </Button>
  );
}
