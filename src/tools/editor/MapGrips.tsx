import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useDrag } from '../../board/use-drag';
import { isSmall, useView } from '../../board/view';
import type { Point } from '../../engine';
import type { MapDesign } from '../../model/setup';
import { letterOf } from '../../words/names';
import { bySize, outlineOf, withMap } from './edits';
import { GripButton } from './GripButton';
import { copyOf, dragMap, MOVE, type Grip } from './grips';
import { nudgeMap } from './nudge';
import { dragOptionsOf, type Tools } from './tools';
import './MapGrips.css';

/** Pixels: how near a click must be to pick a flat map. */
export const PICK_REACH = 14;

const grips = (action: Grip['action'], ...places: [number, number][]): Grip[] =>
  places.map(([across, up]) => ({ action, across, up }));

const GRIPS = [
  MOVE,
  ...grips('stretch', [1, 1], [-1, 1], [-1, -1], [1, -1], [1, 0], [0, 1], [-1, 0], [0, -1]),
  ...grips('shear', [1, 0], [0, -1]),
  ...grips('turn', [1, 1]),
];
/** These do what the opposite sides' do, so a small board goes without. */
const SPARE_GRIPS = grips('shear', [0, 1], [-1, 0]);

interface Props {
  readonly design: MapDesign;
  readonly tools: Tools;
  readonly onEdit: (design: MapDesign) => void;
  readonly onHold?: (isHeld: boolean) => void;
  /** Which grips to offer besides moving. All of them unless given. */
  readonly actions?: readonly Grip['action'][];
}

/** Every map's body, to drag it by, and the grips of the selected one. */
export function MapGrips({ design, tools, onEdit, onHold, actions }: Props): VNode {
  const { frame, maps } = design;
  const selected = tools.selected.value;
  const options = dragOptionsOf(tools);
  /** The other grips step aside during a drag. */
  const held = useSignal<Grip>();
  const release = (): void => {
    held.value = undefined;
    onHold?.(false);
  };
  const grab = (index: number, grip: Grip, from: Point) => {
    tools.selected.value = index;
    onHold?.(true);
    return (shift: Point, isConstrained: boolean): void => {
      held.value = grip;
      onEdit(
        withMap(
          design,
          index,
          dragMap(maps[index]!, frame, grip, from, shift, { ...options, isConstrained }),
        ),
      );
    };
  };
  const map = maps[selected ?? -1];
  const order = bySize(design);
  const offered = [...GRIPS, ...(isSmall(useView()) ? [] : SPARE_GRIPS)].filter(
    ({ action }) => action === 'move' || (actions?.includes(action) ?? true),
  );

  return (
    <>
      {/* Stacked by style, because an element that changes places loses its pointer. */}
      {maps.map((each, i) => (
        <MapBody
          key={i}
          outline={outlineOf(each, design)}
          height={order.indexOf(i)}
          isSelected={i === selected}
          onSelect={() => (tools.selected.value = i)}
          onGrab={() => grab(i, MOVE, { x: 0, y: 0 })}
          onRelease={release}
        />
      ))}
      {map &&
        offered.map(
          (grip, i) =>
            (!held.value || held.value === grip) && (
              <GripButton
                key={i}
                grip={grip}
                copy={copyOf(map, frame)}
                mapName={letterOf(selected!)}
                onGrab={(from) => grab(selected!, grip, from)}
                onRelease={release}
                onArrow={(direction, isLong) =>
                  onEdit(
                    withMap(
                      design,
                      selected!,
                      nudgeMap(map, frame, grip, direction, isLong, options),
                    ),
                  )
                }
              />
            ),
        )}
    </>
  );
}

const BODY_SIDE = 100;

interface BodyProps {
  readonly outline: readonly Point[];
  /** Its place in the pile, from the bottom. */
  readonly height: number;
  readonly isSelected: boolean;
  readonly onSelect: () => void;
  readonly onGrab: () => (shift: Point, isConstrained: boolean) => void;
  readonly onRelease: () => void;
}

function MapBody({ outline, height, isSelected, onSelect, onGrab, onRelease }: BodyProps): VNode {
  const view = useView();
  const drag = useDrag({ onGrab, onRelease });
  // A square of BODY_SIDE pixels, sent onto the outline by its bottom left corner and two sides.
  const [origin, right, , top] = outline.map(view.toScreen) as [Point, Point, Point, Point];
  const sides = [right, top].flatMap(({ x, y }) => [
    (x - origin.x) / BODY_SIDE,
    (y - origin.y) / BODY_SIDE,
  ]);
  const style = {
    width: BODY_SIDE,
    height: BODY_SIDE,
    zIndex: height,
    transform: `matrix(${[...sides, origin.x, origin.y].join()})`,
  };
  return (
    <div
      class="map-body"
      data-selected={isSelected || undefined}
      style={style}
      onClick={onSelect}
      {...drag}
    />
  );
}
