import { useSignalEffect, type ReadonlySignal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useFigure } from '../../board/figure-context';
import { Button } from '../../controls/Button';
import { autoplay } from '../../state/autoplay';
import type { Playback } from '../../state/playback';

interface Props {
  readonly playback: Playback;
  readonly isPrimary?: boolean;
  readonly isPlaying: Signal<boolean>;
  readonly rollsPerSecond: ReadonlySignal<number>;
}

/** Plays only while its figure is on screen. */
export function PlayButton({
  playback,
  isPlaying,
  rollsPerSecond,
  isPrimary = true,
}: Props): VNode {
  const { isOnScreen } = useFigure();
  useSignalEffect(() => {
    if (playback.problem.value) isPlaying.value = false;
    return isPlaying.value && isOnScreen.value ? autoplay(playback, rollsPerSecond) : undefined;
  });
  return (
    <Button isPrimary={isPrimary} onPress={() => (isPlaying.value = !isPlaying.value)}>
      <span class="steady-label">{isPlaying.value ? 'Pause' : 'Play'}</span>
    </Button>
  );
}
