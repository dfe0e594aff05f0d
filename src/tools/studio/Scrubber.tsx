import * as say from '@words/film';
import type { VNode } from 'preact';
import { Slider } from '../../controls/Slider';
import { tidy } from '../../notation/write-number';
import { ranged } from '../../state/setting';

/** So many steps divide a whole turn into 3° each, and meet its halves, thirds, quarters and eighths. */
const STEPS = 120;

interface Props {
  /** A function, so that a playing film renders the scrubber and nothing around it. */
  readonly time: () => number;
  readonly onSeek: (time: number) => void;
}

export function Scrubber({ time, onSeek }: Props): VNode {
  const share = time();
  return (
    <Slider
      label={say.scrubber}
      value={ranged(Math.round(share * STEPS), (step) => onSeek(step / STEPS), [0, STEPS])}
      reading={say.ofTheWay({ share: tidy(share, 2) })}
    />
  );
}
