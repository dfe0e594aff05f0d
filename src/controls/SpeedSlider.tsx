import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { countOf } from '../words/numbers';
import { Slider } from './Slider';

/** Rolls a second. */
export const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000];

/** `notch` is an index into SPEEDS. */
export function SpeedSlider({ notch }: { readonly notch: Signal<number> }): VNode {
  const reading = `${countOf(SPEEDS[notch.value]!, 'roll')} a second`;
  return <Slider label="Speed" value={notch} min={0} max={SPEEDS.length - 1} reading={reading} />;
}
