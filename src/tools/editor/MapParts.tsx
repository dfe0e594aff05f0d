import * as say from '@words/map-editing';
import type { VNode } from 'preact';
import { NumberField } from '../../controls/Field';
import { mapOfParts, partsOf, type MapParts as Parts } from '../../engine';
import { tidy } from '../../notation/write-number';
import { setting } from '../../state/setting';
import { withMap } from './edits';
import { tidyMap } from './grips';
import type { PanelProps } from './tools';

const PART_NAMES: [keyof Parts, string][] = [
  ['scaleX', say.scaleX],
  ['turn', say.turn],
  ['shiftX', say.shiftX],
  ['scaleY', say.scaleY],
  ['shear', say.shear],
  ['shiftY', say.shiftY],
];

/** The selected map as a scale, a turn, a shear and a shift. */
export function MapParts({ design, tools, onEdit }: PanelProps): VNode {
  const index = tools.selected.value ?? -1;
  const map = design.maps[index];
  if (!map) return <p class="hint">{say.selectForParts}</p>;
  const parts = partsOf(map);

  return (
    <div class="number-grid" key={index}>
      {PART_NAMES.map(([part, label]) => (
        <NumberField
          key={part}
          label={label}
          value={setting(part === 'turn' ? tidy(parts.turn, 2) : parts[part], (value) =>
            onEdit(withMap(design, index, tidyMap(mapOfParts({ ...parts, [part]: value })))),
          )}
        />
      ))}
    </div>
  );
}
