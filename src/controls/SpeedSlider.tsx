import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { countOf } from '../words/numbers';
import { Slider } from './Slider';

/** Rolls a second. */
export const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 1e5, 1e6, 1e7];

interface Props {
  /** An index into SPEEDS. */
  readonly notch: Signal<number>;
  readonly fastest?: number;
}

export function SpeedSlider({ notch, fastest = 1e7 }: Props): VNode {
  const reading = `${countOf(SPEEDS[notch.value]!, 'roll')} a second`;
  return (
    <Slider label="Speed" value={notch} min={0} max={SPEEDS.indexOf(fastest)} reading={reading} />
  );
}
