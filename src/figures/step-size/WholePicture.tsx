import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { RSlider } from '../../controls/RSlider';
import { touchingR } from '../../engine';
import { stepThrough } from '../../state/beats';
import { formatPercent } from '../../words/numbers';
import { CONTACT_SENTENCES } from '../../words/step-size-sentence';
import { PetalBoard } from './PetalBoard';
import { contactOnSlider, R_RANGE } from './slider-contact';

const LANDMARKS = [
  { value: 0.2, label: 'gaps' },
  { value: touchingR(5), label: 'touch' },
  { value: 0.55, label: 'overlap' },
];

export function WholePicture(): VNode {
  const r = useSignal(0.5);
  const contact = CONTACT_SENTENCES[contactOnSlider(5, r.value)];
  return (
    <Figure
      name="whole-picture"
      description={`A pentagon with five copies, each ${formatPercent(r.value)} as wide as the board. ${contact}`}
      beats={stepThrough(r, [0.44, 0.25, 0.382])}
      status={contact}
      controls={<RSlider r={r} {...R_RANGE} landmarks={LANDMARKS} />}
    >
      <PetalBoard n={5} r={r.value} />
    </Figure>
  );
}
