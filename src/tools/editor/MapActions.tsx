import * as say from '@words/map-editing';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Chip } from '../../controls/Chip';
import { Select } from '../../controls/Select';
import { LIMITS, stretchOf, type AffineMap } from '../../engine';
import { setting } from '../../state/setting';
import { letterOf } from '../../words/names';
import { addMap, removeMap, withMap } from './edits';
import { flipMap, resizeMap, tidyMap, turnMap } from './grips';
import type { PanelProps } from './tools';
import './MapActions.css';

const SIZES = [
  [1, 10],
  [1, 5],
  [1, 4],
  [1, 3],
  [2, 5],
  [1, 2],
  [3, 5],
  [2, 3],
  [3, 4],
  [4, 5],
  [9, 10],
] as const;

/** A duplicate is set aside by this share of the frame, so that it can be seen. */
const ASIDE = 1 / 12;

/** What acts on one map. */
export function MapActions({
  design,
  tools,
  onEdit,
  index,
}: PanelProps & { readonly index: number }): VNode {
  const { maps, frame } = design;
  const map = maps[index]!;
  const put = (changed: AffineMap): void => onEdit(withMap(design, index, changed));
  const duplicate = (): void => {
    const [a, b, c, d, e, f] = map;
    const [across, up] = [frame.right - frame.left, frame.top - frame.bottom];
    onEdit(addMap(design, tidyMap([a, b, c, d, e + ASIDE * across, f + ASIDE * up])));
    if (maps.length < LIMITS.maps) tools.selected.value = maps.length;
  };
  // A neighbor is selected next, so that the keyboard keeps its place.
  const remove = (): void => {
    onEdit(removeMap(design, index));
    tools.selected.value = maps.length > 1 ? Math.min(index, maps.length - 2) : undefined;
  };
  const sizes = SIZES.map(([part, whole]) => part / whole);
  const size = setting(
    1 + sizes.findIndex((each) => Math.abs(each - stretchOf(map)) < 1e-4),
    (option) => option > 0 && put(resizeMap(map, frame, sizes[option - 1]!)),
  );

  return (
    <div class="map-actions" role="group" aria-label={say.actions({ map: letterOf(index) })}>
      <Chip vertex={index} vertexCount={maps.length} />
      <Select
        label={say.size}
        options={[
          say.size,
          ...SIZES.map((fraction) => say.sizeOption({ fraction: fraction.join('/') })),
        ]}
        chosen={size}
        isCompact
      />
      <Button onPress={() => put(turnMap(map, frame, 90))}>{say.quarterTurn}</Button>
      <Button onPress={() => put(flipMap(map, frame))}>{say.flip}</Button>
      <Button onPress={duplicate}>{say.duplicate}</Button>
      <Button isOnce onPress={remove}>
        {say.remove}
      </Button>
    </div>
  );
}
