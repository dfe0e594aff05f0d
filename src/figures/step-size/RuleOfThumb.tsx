import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Figure } from '../../board/Figure';
import { CornerSlider } from '../../controls/CornerSlider';
import { contactOf, ruleOfThumbR } from '../../engine';
import { stepThrough } from '../../state/beats';
import { polygonName } from '../../words/names';
import { CONTACT_SENTENCES, describeShares } from '../../words/step-size-sentence';
import { PetalBoard } from './PetalBoard';

export function RuleOfThumb(): VNode {
  const n = useSignal(3);
  const r = ruleOfThumbR(n.value);
  const status = `r = 3/${n.value + 3}. ${CONTACT_SENTENCES[contactOf(n.value, r)]}`;
  return (
    <Figure
      name="rule-of-thumb"
      description={`A ring of ${n.value} petals in the ${polygonName(n.value)}, each a ring of smaller petals. ${status}`}
      beats={stepThrough(n, [4, 5, 6, 8, 12])}
      status={status}
      isRevealed={n.value >= 4}
      controls={<CornerSlider n={n} remark={describeShares(r)} />}
    >
      <PetalBoard n={n.value} r={r} hasOutlines={false} />
    </Figure>
  );
}
