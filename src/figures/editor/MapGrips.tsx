import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useDrag } from '../../board/use-drag';
import { isSmall, useView, type Size } from '../../board/view';
import type { AffineMap, Point } from '../../engine';
import type { MapDesign } from '../../formats/setup';
import { letterOf } from '../../words/names';
import { bySize, outlineOf, withMap } from './edits';
import { GripButton } from './GripButton';
import { copyOf, dragMap, GRID_LINES, TURN_STEP, turnMap, type Grip } from './grips';
import type { Tools } from './tools';

/** Pixels: how near a click must be to pick a flat map, and room around the frame for grips. */
export const PICK_REACH = 14;
export const roomForGrips = (size: Size): number => (isSmall(size) ? 50 : 68);

const MOVE: Grip = { action: 'move', across: 0, up: 0 };

const grips = (action: Grip['action'], ...places: [number, number][]): Grip[] =>
  places.map(([across, up]) => ({ action, across, up }));

const GRIPS = [
  MOVE,
  ...grips('stretch', [1, 1], [-1, 1], [-1, -1], [1, -1], [1, 0], [0, 1], [-1, 0], [0, -1]),
  ...grips('shear', [1, 0], [0, -1]),
  ...grips('turn', [0, 1]),
];
/** These do what the opposite sides' do, so a small board goes without. */
const SPARE_GRIPS = grips('shear', [0, 1], [-1, 0]);

/** One press of an arrow key, as a share of the frame, when nothing snaps. */
const KEY_STEP = 0.01;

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
  const options = {
    isSymmetric: tools.isSymmetric.value,
    snaps: tools.snaps.value,
    isConstrained: false,
  };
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
  const nudged = (
    map: AffineMap,
    grip: Grip,
    from: Point,
    { x, y }: Point,
    isLong: boolean,
  ): AffineMap => {
    if (grip.action === 'turn')
      return turnMap(map, frame, (y - x) * (isLong || options.snaps ? TURN_STEP : 1));
    const share = (options.snaps ? 1 / GRID_LINES : KEY_STEP) * (isLong ? 4 : 1);
    const shift = {
      x: x * share * (frame.right - frame.left),
      y: y * share * (frame.top - frame.bottom),
    };
    return dragMap(map, frame, grip, from, shift, options);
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
                onArrow={(...press) =>
                  onEdit(withMap(design, selected!, nudged(map, grip, ...press)))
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
  readonly onGrab: () => (shift: Point, isConstrained: boolean) => void;
  readonly onRelease: () => void;
}

function MapBody({ outline, height, isSelected, onGrab, onRelease }: BodyProps): VNode {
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
  return <div class="map-body" data-selected={isSelected || undefined} style={style} {...drag} />;
}
