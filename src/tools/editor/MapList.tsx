import * as say from '@words/map-editing';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Chip } from '../../controls/Chip';
import { onArrowKeys } from '../../controls/keys';
import { LIMITS } from '../../engine';
import { letterOf } from '../../words/names';
import { addMap, withMap } from './edits';
import { centeredMap, MOVE } from './grips';
import { MapActions } from './MapActions';
import { nudgeMap } from './nudge';
import { dragOptionsOf, type PanelProps } from './tools';
import './MapList.css';

export function MapList(panel: PanelProps): VNode {
  const { design, tools, onEdit } = panel;
  const { selected } = tools;
  const { maps, frame } = design;
  const index = selected.value ?? -1;
  const map = maps[index];
  const add = (): void => {
    onEdit(addMap(design, centeredMap(0.5, frame)));
    if (maps.length < LIMITS.maps) selected.value = maps.length;
  };
  const nudge = onArrowKeys((direction, isLong) =>
    onEdit(
      withMap(design, index, nudgeMap(map!, frame, MOVE, direction, isLong, dragOptionsOf(tools))),
    ),
  );

  return (
    <>
      <div class="map-list" role="group" aria-label={say.list}>
        {maps.map((_, i) => (
          <button
            key={i}
            type="button"
            tabIndex={0}
            aria-label={say.map({ map: letterOf(i) })}
            aria-pressed={i === index}
            onKeyDown={(event) => i === index && nudge(event)}
            onClick={() => (selected.value = i === index ? undefined : i)}
          >
            <Chip vertex={i} vertexCount={maps.length} />
          </button>
        ))}
        <Button onPress={add}>{say.addMap}</Button>
      </div>
      {map && <MapActions {...panel} index={index} />}
    </>
  );
}
