import type { VNode } from 'preact';
import { Label, Marker } from '../../board/layers/Marker';
import { Dot, Move } from '../../board/layers/Move';
import { Trail } from '../../board/layers/Trail';
import { dotColor } from '../../render/palette';
import type { PolygonPlayback } from './use-playback';

interface Props {
  readonly playback: PolygonPlayback;
  readonly hasTrail: boolean;
}

/** The start, the last few jumps, and the dot acting out the latest. */
export function LatestTurns({ playback, hasTrail }: Props): VNode {
  const { vertices } = playback.game.value;
  const scene = playback.scene.value;
  const start = playback.start.value;
  const count = playback.count.value;
  if (count === 0) {
    return (
      <>
        <Label at={start} dy={22}>
          start
        </Label>
        <Dot at={start} />
      </>
    );
  }
  if (!scene) return <></>;

  const turns = playback.turns.value;
  const { from, to, move } = turns.at(-1)!;
  return (
    <>
      {hasTrail && scene.slide < 1 && <Marker at={to} kind="cover" radius={5} />}
      {hasTrail && <Trail turns={turns.slice(0, -1)} />}
      {hasTrail && turns[0]!.index === 0 && (
        <>
          <Marker at={start} kind="start" />
          <Label at={start} dy={22}>
            start
          </Label>
        </>
      )}
      <Move
        from={from}
        to={to}
        vertex={vertices[move]!}
        color={dotColor(move, vertices.length)}
        reach={scene.reach}
        slide={scene.slide}
      />
    </>
  );
}
