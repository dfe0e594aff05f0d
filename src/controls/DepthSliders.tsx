import type { VNode } from 'preact';
import { LIMITS } from '../engine';
import { describeRollsBack } from '../words/turn-sentence';
import type { Setting } from './setting';
import { Slider } from './Slider';

interface LevelProps {
  readonly level: Setting<number>;
  readonly max?: number;
}

export function LevelSlider({ level, max = LIMITS.memory }: LevelProps): VNode {
  return (
    <Slider
      label="Level"
      value={level}
      min={1}
      max={max}
      reading={`Cells of level ${level.value}`}
    />
  );
}

export function RollsBackSlider({ rollsBack }: { readonly rollsBack: Setting<number> }): VNode {
  return (
    <Slider
      label="Rolls back"
      value={rollsBack}
      min={1}
      max={LIMITS.memory}
      reading={`Color by ${describeRollsBack(rollsBack.value)}`}
    />
  );
}
