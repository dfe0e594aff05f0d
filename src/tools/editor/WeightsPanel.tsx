import * as say from '@words/editor';
import type { VNode } from 'preact';
import { Choice } from '../../controls/Choice';
import { NumberField } from '../../controls/Field';
import { setting } from '../../state/setting';
import { gameOfMaps } from '../../model/setup';
import { letterOf } from '../../words/names';
import { chancesOf } from './edits';
import type { PanelProps } from './tools';

const KINDS = [
  { value: 'area', label: say.byArea },
  { value: 'equal', label: say.equal },
  { value: 'typed', label: say.typed },
] as const;

type Kind = (typeof KINDS)[number]['value'];

export function WeightsPanel({ design, onEdit }: PanelProps): VNode {
  const { weights } = gameOfMaps(design);
  const kind = typeof design.weights === 'string' ? design.weights : 'typed';
  const chances = chancesOf(design);
  const typed = kind === 'typed' ? weights : chances;
  if (weights.length === 0) return <p class="hint">{say.nothingToWeigh}</p>;

  return (
    <>
      <Choice
        label={say.weights}
        options={KINDS}
        value={setting<Kind>(kind, (value) =>
          onEdit({ ...design, weights: value === 'typed' ? chances : value }),
        )}
      />
      <div class="number-grid">
        {typed.map((weight, i) => (
          <NumberField
            key={i}
            label={say.chance({ map: letterOf(i), chance: chances[i]! })}
            name={say.chanceSpoken({ map: letterOf(i), chance: chances[i]! })}
            value={setting(weight, (value) => onEdit({ ...design, weights: typed.with(i, value) }))}
            least={0}
          />
        ))}
      </div>
    </>
  );
}
