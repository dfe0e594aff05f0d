import type { VNode } from 'preact';
import { formatNumber } from '../words/numbers';
import { describeShares } from '../words/step-size-sentence';
import type { Setting } from './setting';
import { Slider, type Landmark, type Range } from './Slider';

interface Props extends Range {
  readonly r: Setting<number>;
  readonly landmarks?: readonly Landmark[];
}

export function RSlider({ r, ...range }: Props): VNode {
  const shares = describeShares(r.value);
  const number = formatNumber(r.value, 3);
  return (
    <Slider
      {...range}
      label="r, the share that remains"
      value={r}
      reading={
        <>
          <i>r</i> = {number}
        </>
      }
      remark={shares}
      spoken={`${number}: ${shares}`}
    />
  );
}
