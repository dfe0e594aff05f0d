import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { RSlider } from '../../controls/RSlider';
import { regularGame, touchingR } from '../../engine';
import { stepThrough } from '../../state/beats';
import { SlopeFigure } from './SlopeFigure';

export function BreakTheFormula(): VNode {
  const r = useSignal(0.3);
  const game = useComputed(() => regularGame(5, { r: r.value })).value;
  return (
    <SlopeFigure
      name="break-the-formula"
      game={game}
      dots={200_000}
      beats={stepThrough(r, [0.38, 0.48, 0.58])}
      controls={
        <RSlider
          r={r}
          min={0.2}
          max={0.6}
          step={0.02}
          landmarks={[{ value: touchingR(5), label: 'touch' }]}
        />
      }
    />
  );
}
