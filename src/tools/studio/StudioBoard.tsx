import { useComputed } from '@preact/signals';
import * as say from '@words/board';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Board, type BoardProps } from '../../board/Board';
import { Handle } from '../../board/Handle';
import { FewPoints } from '../../board/layers/FewPoints';
import { Marker } from '../../board/layers/Marker';
import { Dot } from '../../board/layers/Move';
import { Trail } from '../../board/layers/Trail';
import type { Size } from '../../board/view';
import { marginBesideButtons } from '../../board/ZoomButtons';
import type { Bounds } from '../../engine';
import { tidy } from '../../notation/write-number';
import type { Studio } from './studio';
import { doomedPath, wholeOf, type Jump } from '../../model/picture';
import { unzoomed, zoomedBounds } from '../../model/zoom';
import { CROWD, LatestTurns, PlaybackDie } from '../../board/layers/LatestTurns';
import { StudioDots } from './StudioDots';
import { DEEPEST_WITH_LAYERS, StudioZoomer } from './StudioZoomer';

const NO_JUMPS: readonly Jump[] = [];

/** What shows before any zoom. It holds still during a drag. */
interface Fit {
  readonly whole: Bounds;
  readonly margin: (size: Size) => number;
}

export interface StudioBoardProps extends Pick<
  BoardProps,
  'children' | 'overlay' | 'underlay' | 'onPick' | 'margin'
> {
  readonly studio: Studio;
}

/** The board of the playground and the editor: any number of dots, at any magnification. */
export function StudioBoard({
  studio,
  children,
  overlay,
  underlay,
  ...board
}: StudioBoardProps): VNode {
  const { playback, zoom, isHeld } = studio;
  const doomed = useComputed(() =>
    studio.isPlayable.value ? NO_JUMPS : doomedPath(studio.run.value),
  );
  const lastFit = useRef<Fit>();
  const { whole, margin } = useComputed(() => {
    if (isHeld.value && lastFit.current) return lastFit.current;
    const points = [
      ...doomed.value.map(({ to }) => to),
      ...(studio.look.value.showsWarmUp ? [studio.run.value.start] : []),
    ];
    const bounds = wholeOf(
      studio.design.value,
      studio.isPlayable.value ? playback.run.value : undefined,
      points,
    );
    const { vertices = [] } = studio.game.value;
    return (lastFit.current = {
      whole: bounds,
      margin: (size: Size) => marginBesideButtons(bounds, [...vertices, ...points], size),
    });
  }).value;
  const now = zoom.value ?? unzoomed(whole);
  const hasLayers = now.times <= DEEPEST_WITH_LAYERS;
  const isOneRun = studio.isOneRun.value;
  const count = playback.count.value;
  // A picture that is being matched is not covered by a game that has yet to begin.
  const showsTurns = isOneRun && (count > 0 || !underlay);

  return (
    <Board
      margin={margin}
      {...board}
      bounds={zoomedBounds(whole, now)}
      underlay={
        <>
          {underlay}
          <StudioDots studio={studio} />
        </>
      }
      overlay={
        <>
          {hasLayers && overlay}
          {hasLayers && isOneRun && studio.look.value.showsWarmUp && (
            <Handle
              label={say.theStart}
              at={studio.run.value.start}
              onMove={({ x, y }) => studio.change({ start: { x: tidy(x), y: tidy(y) } })}
              onHold={(held) => (isHeld.value = held)}
            />
          )}
          {showsTurns && (playback.isStepping.value || count === 0) && (
            <PlaybackDie playback={playback} />
          )}
          <StudioZoomer studio={studio} now={now} />
        </>
      }
    >
      {hasLayers && (
        <>
          {children}
          {isOneRun && count >= CROWD && <PointsOfRun playback={playback} />}
          {showsTurns && <LatestTurns playback={playback} hasTrail={count < CROWD} />}
          <Trail turns={doomed.value} />
          {doomed.value.map(({ index, from }) => (
            <Marker key={index} at={from} kind={index === 0 ? 'start' : 'stray'} radius={5} />
          ))}
          {doomed.value.length > 0 && <Dot at={doomed.value.at(-1)!.to} />}
        </>
      )}
    </Board>
  );
}

/** It follows the run by itself, so that a drag does not render the whole board. */
function PointsOfRun({ playback }: Pick<Studio, 'playback'>): VNode {
  return <FewPoints run={playback.run.value} />;
}
