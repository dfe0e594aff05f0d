import { useComputed } from '@preact/signals';
import * as say from '@words/map-editing';
import * as rules from '@words/rules';
import type { ComponentChildren, VNode } from 'preact';
import { MapOutlines } from '../../board/layers/Maps';
import { Grid } from '../../board/layers/Shapes';
import { Button } from '../../controls/Button';
import { fewPointsOf } from '../../engine';
import type { MapDesign } from '../../model/setup';
import type { Studio } from '../studio/studio';
import { describeDeadEnd } from '../../words/game-sentence';
import { describeMap, describeMaps, stretchingAmong } from '../../words/maps-sentence';
import { sentences } from '../../words/sentences';
import { StudioFigure, type Task, type Trouble } from '../studio/StudioFigure';
import { addMap, mapAt } from './edits';
import { centeredMap, GRID_LINES } from './grips';
import { ActionsOnBoard } from './ActionsOnBoard';
import { ROOM_FOR_GRIPS } from './GripButton';
import { MapGrips, PICK_REACH } from './MapGrips';
import type { Tools } from './tools';
import './MapFigure.css';

interface Props {
  readonly studio: Studio<MapDesign>;
  readonly tools: Tools;
  /** A picture to match. The outlines over it are drawn lightly. */
  readonly underlay?: ComponentChildren;
  /** Unseen, the maps can still be picked and dragged. */
  readonly hidesOutlines?: boolean;
  readonly task?: Task;
}

/** The editor's board, which the puzzles use too. */
export function MapFigure({ studio, tools, hidesOutlines, ...board }: Props): VNode {
  // Only the two layers follow the design during a drag, so that it renders nothing else.
  const description = useComputed(() =>
    studio.isHeld.value
      ? say.dragging
      : describeMaps(studio.design.value.maps, studio.design.value.frame),
  ).value;
  const announcement = useComputed(() => {
    if (studio.isHeld.value) return '';
    const { maps, frame } = studio.design.value;
    const index = tools.selected.value ?? -1;
    return sentences(
      say.mapCount({ maps: maps.length }),
      maps[index] && describeMap(maps[index], index, frame),
    );
  }).value;
  const showsOutlines = tools.showsOutlines.value;
  return (
    <StudioFigure
      {...board}
      studio={studio}
      description={description}
      announcement={announcement}
      trouble={studio.isPlayable.value ? undefined : troubleOf(studio)}
      margin={ROOM_FOR_GRIPS}
      onPick={(point, pixelsPerUnit) =>
        (tools.selected.value = mapAt(studio.design.value, point, PICK_REACH / pixelsPerUnit))
      }
      overlay={
        <>
          {showsOutlines && <Grips studio={studio} tools={tools} />}
          <ActionsOnBoard studio={studio} tools={tools} />
        </>
      }
    >
      {showsOutlines && !hidesOutlines && (
        <g class={board.underlay ? 'light-outlines' : undefined}>
          <Outlines studio={studio} tools={tools} />
        </g>
      )}
    </StudioFigure>
  );
}

function Outlines({ studio, tools }: Pick<Props, 'studio' | 'tools'>): VNode {
  const { frame, maps } = studio.design.value;
  return (
    <>
      {tools.snaps.value && <Grid bounds={frame} lines={GRID_LINES} />}
      <MapOutlines
        frame={frame}
        maps={maps}
        selected={tools.selected.value}
        points={studio.isOneRun.value ? fewPointsOf(studio.run.value) : undefined}
      />
    </>
  );
}

function Grips({ studio, tools }: Pick<Props, 'studio' | 'tools'>): VNode {
  return (
    <MapGrips
      design={studio.design.value}
      tools={tools}
      onEdit={(edited) => studio.edit(edited)}
      onHold={(isHeld) => (studio.isHeld.value = isHeld)}
    />
  );
}

function troubleOf(studio: Studio<MapDesign>): Trouble | undefined {
  const design = studio.design.value;
  if (studio.behavior.value === 'empty') {
    const add = (): void => studio.edit(addMap(design, centeredMap(0.5, design.frame)));
    return {
      text: say.noMaps,
      remedy: <Button onPress={add}>{say.startWithOne}</Button>,
    };
  }
  if (studio.behavior.value === 'stuck') {
    return {
      text: describeDeadEnd(studio.game.value)!,
      remedy: (
        <Button onPress={() => studio.edit({ ...design, rule: {} })}>
          {rules.allowEverything}
        </Button>
      ),
    };
  }
  if (studio.behavior.value !== 'escapes') return undefined;
  return { text: say.escapes(stretchingAmong(design.maps)), remedy: undefined };
}
