import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { Slider } from './Slider';

export const CORNER_RANGE = { min: 3, max: 12 } as const;

interface Props {
  readonly n: Signal<number>;
  readonly remark?: string;
}

export function CornerSlider({ n, ...rest }: Props): VNode {
  return (
    <Slider
      {...CORNER_RANGE}
      {...rest}
      label="n, the number of corners"
      value={n}
      reading={
        <>
          <i>n</i> = {n.value} corners
        </>
      }
    />
  );
}
