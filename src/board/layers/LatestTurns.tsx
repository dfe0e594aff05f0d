import * as say from '@words/board';
import type { VNode } from 'preact';
import { Label, Marker } from './Marker';
import { Dot, Move } from './Move';
import { Vertices } from './Polygon';
import { Trail } from './Trail';
import type { Place } from '../place-chips';
import { Die } from '../../controls/Die';
import type { Point, PolygonGame } from '../../engine';
import type { AnyGame } from '../../model/setup';
import { dotColor } from '../../render/palette';
import type { Playback } from '../../state/playback/playback';

// Each of these reads the scene for itself, so that an animation frame renders nothing else.

/** From this many dots the picture matters more than the jumps. */
export const CROWD = 100;

/** A map that stretches can fling the dot past any number that a browser can draw. */
const isDrawable = ({ x, y }: Point): boolean => Math.abs(x) + Math.abs(y) < 1e15;

interface Props {
  readonly playback: Playback<AnyGame>;
  readonly hasTrail: boolean;
}

/** The start, the last few jumps, and the dot acting out the latest. */
export function LatestTurns({ playback, hasTrail }: Props): VNode {
  const scene = playback.scene.value;
  const count = playback.count.value;
  if (count === 0) {
    const start = playback.upcoming.value.from;
    if (!isDrawable(start)) return <></>;
    return (
      <>
        <Label at={start} dy={26}>
          {say.start}
        </Label>
        <Dot at={start} />
      </>
    );
  }
  if (!scene) return <></>;

  const game = playback.game.value;
  const turns = playback.turns.value;
  if (!turns.every(({ from, to }) => isDrawable(from) && isDrawable(to))) return <></>;
  const { from, to, move } = turns.at(-1)!;
  const start = turns[0]!.from;
  const showsStart = hasTrail && count === turns.length;
  return (
    <>
      {hasTrail && scene.slide < 1 && <Marker at={to} kind="cover" radius={6.5} />}
      {hasTrail && <Trail turns={turns.slice(0, -1)} />}
      {showsStart && <Marker at={start} kind="start" />}
      <Move
        from={from}
        to={to}
        vertex={game.vertices?.[move] ?? to}
        color={dotColor(move, game.moves.length)}
        reach={scene.reach}
        slide={scene.slide}
      />
      {showsStart && (
        <Label at={start} dy={26}>
          {say.start}
        </Label>
      )}
    </>
  );
}

export function PlaybackDie({ playback }: Pick<Props, 'playback'>): VNode {
  const { scene, count, game, roll } = playback;
  return (
    <Die
      thrown={scene.value}
      number={count.value}
      vertexCount={game.value.moves.length}
      onPress={() => roll()}
    />
  );
}

interface VerticesProps extends Pick<Props, 'playback'> {
  readonly game: PolygonGame;
  readonly place: Place;
}

/** The vertices, with those that the rule forbids right now crossed out. */
export function LiveVertices({ playback, game, place }: VerticesProps): VNode {
  const { scene, turns, upcoming, count } = playback;
  if (!scene.value && count.value > 0) return <Vertices game={game} place={place} />;
  const isUnderWay = scene.value !== undefined && scene.value.slide < 1;
  const { allowed } = isUnderWay ? turns.value.at(-1)! : upcoming.value;
  return (
    <Vertices
      game={game}
      place={place}
      crossedOut={[...game.moves.keys()].filter((vertex) => !allowed.includes(vertex))}
    />
  );
}
