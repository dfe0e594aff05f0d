import { useSignal } from '@preact/signals';
import * as say from '@words/studio';
import type { VNode } from 'preact';
import { WholeField } from '../../controls/Field';
import { setting } from '../../state/setting';
import { SPEEDS, SpeedSlider } from '../../controls/SpeedSlider';
import { Transport } from '../../controls/Transport';
import { LIMITS } from '../../engine';
import type { Studio } from './studio';
import { PlayButton } from '../../board/PlayButton';

export function StudioTransport({ studio }: { readonly studio: Studio }): VNode {
  const { playback, isPlaying, isOneRun } = studio;
  const speed = useSignal(1000);

  return (
    <Transport
      playback={playback}
      canStep={isOneRun.value}
      after={
        <>
          <PlayButton
            playback={playback}
            isPlaying={isPlaying}
            speed={speed.value}
            isPrimary={false}
          />
          <SpeedSlider speed={speed} speeds={[...SPEEDS, 1e5, 1e6, 1e7]} />
          <DotsField studio={studio} />
        </>
      }
    />
  );
}

export function DotsField({ studio: { playback } }: { readonly studio: Studio }): VNode {
  const count = playback.count.value;
  return (
    <WholeField
      label={say.dotsField}
      value={setting(count, (dots) => playback.add(dots - count))}
      most={LIMITS.dots}
    />
  );
}
