import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board, type BoardProps } from '../../board/Board';
import { Outline, Vertices } from '../../board/layers/Polygon';
import { Die } from '../../controls/Die';
import { boundsOf, dotsOf } from '../../engine';
import type { Coloring } from '../../render/dots';
import { LatestTurns } from './LatestTurns';
import type { PolygonPlayback } from './use-playback';

/** The share of its width that the die takes from a board whose corner is not free anyway. */
const DIE_ROOM = 0.13;

/** From this many dots the picture matters more than the jumps, and the chips step aside. */
export const CROWD = 100;

interface Props extends Partial<Omit<BoardProps, 'dots'>> {
  readonly playback: PolygonPlayback;
  readonly coloring?: Coloring | undefined;
  /** How many of the first dots to leave out. */
  readonly skipped?: number;
  readonly hasDie?: boolean;
  readonly hasTrail?: boolean;
}

/** A board on which a run is played. Children are drawn under the moving dot. */
export function PlaybackBoard(props: Props): VNode {
  const {
    playback,
    coloring,
    skipped = 0,
    hasDie = true,
    hasTrail = true,
    children,
    overlay,
    ...board
  } = props;
  const game = playback.game.value;
  const run = playback.run.value;
  const count = playback.count.value;
  const source = useMemo(() => dotsOf(run, skipped), [run, skipped]);

  return (
    <Board
      bounds={boundsOf([...game.corners, run.start])}
      keepClear={hasDie && game.corners.length > 3 ? DIE_ROOM : 0}
      {...board}
      dots={{ source, count: Math.max(0, count - skipped), coloring }}
      overlay={
        <>
          {hasDie && <PlaybackDie playback={playback} />}
          {overlay}
        </>
      }
    >
      <Outline corners={game.corners} />
      {children}
      <LatestTurns playback={playback} hasTrail={hasTrail && count < CROWD} />
      <LiveVertices playback={playback} />
    </Board>
  );
}

// These read the scene for themselves, so that an animation frame renders nothing else.

function PlaybackDie({ playback }: Pick<Props, 'playback'>): VNode {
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

function LiveVertices({ playback }: Pick<Props, 'playback'>): VNode {
  const { game, scene, turns, upcoming, count } = playback;
  const isCrowded = count.value >= CROWD;
  const isUnderWay = scene.value !== undefined && scene.value.slide < 1;
  const open =
    isCrowded && !scene.value
      ? undefined
      : (isUnderWay ? turns.value.at(-1)! : upcoming.value).allowed;
  const crossedOut = [...game.value.moves.keys()].filter(
    (vertex) => open && !open.includes(vertex),
  );
  return <Vertices game={game.value} place={isCrowded ? 'beside' : 'on'} crossedOut={crossedOut} />;
}
