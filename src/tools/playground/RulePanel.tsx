import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { offsetMemoryOf, type Rule } from '../../engine';
import { gameOfPolygon } from '../../model/setup';
import { setting } from '../../state/setting';
import { describeSequences } from '../../words/game-sentence';
import { RunsField } from '../studio/RunsField';
import { vertexCountOf } from './edits';
import { KnownRules } from './KnownRules';
import type { PanelProps } from './panel-props';
import { RuleParts, type Part } from './RuleParts';

/** States. Counting the sequences of a larger rule would hold up every click. */
const MOST_COUNTED = 5000;

interface Props extends PanelProps {
  /** Another way to forbid runs, which follows their field. */
  readonly children: ComponentChildren;
}

export function RulePanel({ design, onEdit, children }: Props): VNode {
  const n = vertexCountOf(design);
  const rule = design.rule ?? {};
  const setRule = (next: Rule): void => onEdit({ ...design, rule: next });
  const opened = useSignal<readonly Part[]>([]);
  const choose = (known: Rule): void => {
    opened.value = [];
    setRule(known);
  };

  return (
    <>
      <KnownRules design={design} onChoose={choose} />
      <RuleParts n={n} rule={setting(rule, setRule)} opened={opened} />
      <RunsField n={n} runs={rule.never} onEdit={(never) => setRule({ ...rule, never })} />
      {children}
      {n ** offsetMemoryOf(rule) <= MOST_COUNTED && (
        <p class="hint">{describeSequences(gameOfPolygon(design))}</p>
      )}
    </>
  );
}
