import * as say from '@words/maps-and-ferns';
import * as transport from '@words/transport';
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { declareFigure, type DeclaredFigure } from '../../board/declare-figure';
import { Figure } from '../../board/Figure';
import { MapOutlines } from '../../board/layers/Maps';
import { Button } from '../../controls/Button';
import { Toggle } from '../../controls/Toggle';
import { behaviorOf, type AffineMap } from '../../engine';
import { hasPicture } from '../../model/picture';
import { DEFAULT_MAPS, gameOf, usualRun } from '../../model/setup';
import type { KindsOf } from '../../state/kinds';
import { mapAt } from '../../tools/editor/edits';
import { ROOM_FOR_GRIPS } from '../../tools/editor/GripButton';
import type { Grip } from '../../tools/editor/grips';
import { MapGrips, PICK_REACH } from '../../tools/editor/MapGrips';
import { describeMap } from '../../words/maps-sentence';
import { sentences } from '../../words/sentences';
import { mapKeys, type MapValues, type System } from './map-keys';
import { MapBoard } from './MapBoard';

interface Example {
  readonly label: string;
  readonly map: AffineMap;
}

interface Options {
  readonly name: string;
  /** How it differs at first from the three squares, weighted by area. */
  readonly first?: Partial<System>;
  /** The grips on offer besides moving. */
  readonly actions: readonly Grip['action'][];
  /** What map A can be made into by a button, which is also a beat. */
  readonly examples: readonly Example[];
  /** Shown before the status, for the selected map. */
  readonly detail?: (map: AffineMap) => ComponentChildren;
}

/** A lesson has no switches for these. */
const FIXED_TOOLS = { isSymmetric: { value: true }, snaps: { value: false } };

const show =
  ({ map }: Example) =>
  ({ maps }: MapValues): Partial<MapValues> => ({ maps: maps.with(0, map), selected: 0 });

/** A figure of a system of maps, with some of the editor's grips. */
export function declareHandsOn({
  name,
  first,
  actions,
  examples,
  detail,
}: Options): DeclaredFigure<KindsOf<MapValues>> {
  const firstSystem: System = { maps: DEFAULT_MAPS.maps, weights: 'area', ...first };
  return declareFigure({
    name,
    state: mapKeys(firstSystem),
    beats: examples.map(show),
    draw(values, { set, bind }) {
      const { maps, weights, selected, outlines } = values;
      const design = useMemo(() => ({ ...DEFAULT_MAPS, maps, weights }), [maps, weights]);
      const tools = { ...FIXED_TOOLS, selected: bind('selected'), showsOutlines: bind('outlines') };
      const map = maps[selected]!;
      const escapes = !hasPicture(behaviorOf(usualRun(gameOf(design))));
      const sentence = describeMap(map, selected, design.frame);

      return (
        <Figure
          description={sentences(say.pictureOfMaps({ maps: maps.length }), sentence)}
          detail={detail?.(map)}
          status={!detail && sentence}
          isRevealed={maps.join() !== firstSystem.maps.join()}
          problem={escapes ? say.escapes : undefined}
          controls={
            <div class="control-row">
              {examples.map((example) => (
                <Button key={example.label} onPress={() => set(show(example)(values))}>
                  {example.label}
                </Button>
              ))}
              <Button onPress={() => set(firstSystem)}>{transport.reset}</Button>
              <Toggle isOn={tools.showsOutlines}>{say.outlines}</Toggle>
            </div>
          }
        >
          <MapBoard
            design={design}
            margin={ROOM_FOR_GRIPS}
            onPick={(point, pixelsPerUnit) =>
              set({ selected: mapAt(design, point, PICK_REACH / pixelsPerUnit) ?? selected })
            }
            overlay={
              outlines && (
                <MapGrips
                  design={design}
                  tools={tools}
                  actions={actions}
                  onEdit={(edited) => set({ maps: edited.maps })}
                />
              )
            }
          >
            {outlines && <MapOutlines {...design} selected={selected} />}
          </MapBoard>
        </Figure>
      );
    },
  });
}
