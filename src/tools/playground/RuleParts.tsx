import * as say from '@words/playground';
import type { VNode } from 'preact';
import { Field } from '../../controls/Field';
import { Fold } from '../../controls/Fold';
import { OffsetTable } from '../../controls/OffsetTable';
import { RuleRing } from '../../controls/RuleRing';
import { Toggle } from '../../controls/Toggle';
import { countOffsetTables, forbidsAnything, type Offsets, type Rule } from '../../engine';
import { readAllowedList, readOffsets, writeAllowedList } from '../../notation/read-offsets';
import { setting, type Setting } from '../../state/setting';
import { formatLarge } from '../../words/numbers';
import { formatSet } from '../../words/rule-sentence';
import { AFTER_REPEAT, FROM_LAST, offsetsOfRing, RINGS, withRing } from './rings';
import './RuleParts.css';

/** A ring, or the whole table. */
export type Part = number | 'table';

interface Props {
  readonly n: number;
  readonly rule: Setting<Rule>;
  /** Parts that stay in view though they forbid nothing, because the reader is at work on them. */
  readonly opened: Setting<readonly Part[]>;
}

/** Every part of the rule that is in use, and a switch for each of the others. */
export function RuleParts({ n, rule, opened }: Props): VNode {
  const { afterOffset = [] } = rule.value;
  const isUsed = (part: Part): boolean =>
    part === 'table'
      ? forbidsAnything({ afterOffset })
      : offsetsOfRing(rule.value, part).length > 0;
  const isShown = (part: Part): boolean =>
    part === FROM_LAST || isUsed(part) || opened.value.includes(part);
  const setOpen = (part: Part, isOpen: boolean): void => {
    opened.value = [...opened.value.filter((other) => other !== part), ...(isOpen ? [part] : [])];
  };
  const ringOf = (from: number): Setting<Offsets> =>
    setting(offsetsOfRing(rule.value, from), (offsets) => {
      setOpen(from, true);
      rule.value = withRing(rule.value, from, offsets);
    });
  const table = setting(afterOffset, (rows) => {
    setOpen('table', true);
    rule.value = { ...rule.value, afterOffset: rows };
  });
  const switchOf = (part: Part): Setting<boolean> =>
    setting(isShown(part), (isOn) => {
      if (!isOn && isUsed(part)) (part === 'table' ? table : ringOf(part)).value = [];
      setOpen(part, isOn);
    });
  const rings = RINGS.filter(isShown);
  // Only one move further back than the rule looks now, which keeps the row short.
  const offered = RINGS.filter((from) => from !== FROM_LAST && from <= Math.max(...rings) + 1);

  return (
    <>
      <div class="rule-rings">
        {rings.map((from) => (
          <RuleRing key={from} n={n} from={from} forbidden={ringOf(from)} />
        ))}
      </div>
      <div class="rule-switches" role="group" aria-label={say.moreParts}>
        {[...offered, 'table' as const].map((part) => (
          <Toggle key={part} isOn={switchOf(part)}>
            {titleOf(part)}
          </Toggle>
        ))}
      </div>
      {isShown('table') && (
        <>
          <OffsetTable n={n} rows={table} />
          <p class="hint">{say.tableCount({ tables: formatLarge(countOffsetTables(n)) })}</p>
        </>
      )}
      <Fold title={say.typeOffsets}>
        {rings.map((from) => (
          <RingFields key={from} n={n} title={titleOf(from)} ring={ringOf(from)} />
        ))}
      </Fold>
    </>
  );
}

function titleOf(part: Part): string {
  if (part === 'table') return say.wholeTable;
  return part === AFTER_REPEAT ? say.afterRepeat : say.fromEarlier({ back: part });
}

interface FieldsProps {
  readonly n: number;
  readonly title: string;
  readonly ring: Setting<Offsets>;
}

function RingFields({ n, title, ring }: FieldsProps): VNode {
  return (
    <div class="stack" role="group" aria-label={title}>
      <p class="hint" aria-hidden="true">
        {title}
      </p>
      <Field
        label={say.forbiddenSet}
        text={formatSet(ring.value)}
        onEnter={(text) => (ring.value = readOffsets(text, n))}
      />
      <Field
        label={say.allowedList}
        text={writeAllowedList(ring.value, n)}
        onEnter={(text) => (ring.value = readAllowedList(text, n))}
      />
    </div>
  );
}
