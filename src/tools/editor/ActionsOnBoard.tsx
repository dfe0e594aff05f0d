import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useView, type View } from '../../board/view';
import { boundsOf, centerOf, cornersOf } from '../../engine';
import type { MapDesign } from '../../model/setup';
import type { Studio } from '../studio/studio';
import { outlineOf } from './edits';
import { ROOM_FOR_GRIPS } from './GripButton';
import { MapActions } from './MapActions';
import type { Tools } from './tools';

/** Pixels: the most that the actions take across, and the least between them and the board's edge. */
const WIDTH = 144;
const GAP = 6;

interface Props {
  readonly studio: Studio<MapDesign>;
  readonly tools: Tools;
}

/** The selected map's actions, level with it. They step aside during a drag. */
export function ActionsOnBoard({ studio, tools }: Props): VNode | null {
  const view = useView();
  const element = useRef<HTMLDivElement>(null);
  const place = useRef<Place>();
  const design = studio.design.value;
  const index = tools.selected.value ?? -1;
  if (!design.maps[index] || studio.isHeld.value) return null;
  // A button that is pressed twice must still be under the pointer.
  if (!element.current?.matches(':hover')) place.current = placeBeside(design, index, view);
  return (
    <div ref={element} class="actions-on-board" style={place.current}>
      <MapActions
        design={design}
        tools={tools}
        index={index}
        onEdit={(edited) => studio.edit(edited)}
      />
    </div>
  );
}

type Place = Record<string, string | number>;

/** Outside all the outlines, on the map's side. If there is no room, at the edge away from the map. */
function placeBeside(design: MapDesign, index: number, view: View): Place {
  const outlines = design.maps.map((map) => outlineOf(map, design));
  const all = boundsOf([...cornersOf(design.frame), ...outlines.flat()].map(view.toScreen));
  const middle = view.toScreen(centerOf(outlines[index]!));
  const isOnLeft = middle.x < view.width / 2 - 1;
  const room = (isOnLeft ? all.left : view.width - all.right) - (ROOM_FOR_GRIPS + GAP) * view.scale;
  const side = isOnLeft ? 'right' : 'left';
  return {
    '--middle': `${middle.y}px`,
    [side]: room >= WIDTH * view.scale ? view.width - room : GAP,
  };
}
