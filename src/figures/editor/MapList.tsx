import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Chip } from '../../controls/Chip';
import { Select } from '../../controls/Select';
import { UNIT_SQUARE } from '../../formats/setup';
import { letterOf } from '../../words/names';
import { addMap, removeMap, withMap } from './edits';
import { centeredMap, flipMap, tidyMap, turnMap } from './grips';
import type { PanelProps } from './tools';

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

export function MapList({ design, tools: { selected }, onEdit }: PanelProps): VNode {
  const { maps, frame } = design;
  const size = useSignal(SIZES.findIndex(([, denominator]) => denominator === 2));
  const index = selected.value ?? -1;
  const map = maps[index];
  const add = (added: (typeof maps)[number]): void => {
    onEdit(addMap(design, added));
    selected.value = maps.length;
  };
  const duplicate = (): void => {
    const [a, b, c, d, e, f] = map!;
    add(
      tidyMap([
        a,
        b,
        c,
        d,
        e + ASIDE * (frame.right - frame.left),
        f + ASIDE * (frame.top - frame.bottom),
      ]),
    );
  };
  const remove = (): void => {
    onEdit(removeMap(design, index));
    selected.value = undefined;
  };

  return (
    <>
      <div class="map-list" role="group" aria-label="Maps">
        {maps.map((_, i) => (
          <button
            key={i}
            type="button"
            aria-label={`Map ${letterOf(i)}`}
            aria-pressed={i === index}
            onClick={() => (selected.value = i === index ? undefined : i)}
          >
            <Chip vertex={i} vertexCount={maps.length} />
          </button>
        ))}
        <Button
          isUnavailable={maps.length === 0}
          onPress={() => (selected.value = (index + 1) % maps.length)}
        >
          Next map
        </Button>
      </div>
      <div class="control-row">
        <Button
          onPress={() => add(centeredMap(SIZES[size.value]![0] / SIZES[size.value]![1], frame))}
        >
          Add a map
        </Button>
        <Select
          label="Size"
          options={SIZES.map((fraction) => `Size ${fraction.join('/')}`)}
          chosen={size}
          isNarrow
        />
        <Button
          isUnavailable={maps.length === 0}
          onPress={() => onEdit({ ...design, maps: [], weights: 'area', frame: UNIT_SQUARE })}
        >
          Clear
        </Button>
      </div>
      <div class="control-row">
        <Button isUnavailable={!map} onPress={duplicate}>
          Duplicate
        </Button>
        <Button isUnavailable={!map} onPress={remove}>
          Delete
        </Button>
        <Button
          isUnavailable={!map}
          onPress={() => onEdit(withMap(design, index, flipMap(map!, frame)))}
        >
          Flip
        </Button>
        <Button
          isUnavailable={!map}
          onPress={() => onEdit(withMap(design, index, turnMap(map!, frame, 90)))}
        >
          Turn 90°
        </Button>
      </div>
    </>
  );
}
