import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Field } from '../../controls/Field';
import { SPEEDS, SpeedSlider } from '../../controls/SpeedSlider';
import { Transport } from '../../controls/Transport';
import { LIMITS } from '../../engine';
import { readWhole } from '../../formats/read-number';
import type { Studio } from '../../state/studio';
import { formatNumber } from '../../words/numbers';
import { PlayButton } from '../parts/PlayButton';

export function StudioTransport({ studio }: { readonly studio: Studio }): VNode {
  const { playback, isPlaying, isOneRun } = studio;
  const notch = useSignal(SPEEDS.indexOf(1000));
  const count = playback.count.value;

  return (
    <Transport
      playback={playback}
      canStep={isOneRun.value}
      after={
        <>
          <PlayButton playback={playback} isPlaying={isPlaying} notch={notch} isPrimary={false} />
          <SpeedSlider notch={notch} />
          <Field
            label="Dots"
            text={formatNumber(count)}
            onEnter={(text) => playback.add(readWhole(text, 0, LIMITS.dots) - count)}
          />
        </>
      }
    />
  );
}
