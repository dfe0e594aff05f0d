import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board, type BoardProps } from '../Board';
import { OpenLink } from '../FigureLinks';
import { Outline } from '../layers/Polygon';
import { boundsOf, dotsOf, type PolygonGame } from '../../engine';
import { designOf } from '../../model/setup';
import type { Coloring } from '../../render/dots';
import { CROWD, LatestTurns, LiveVertices, PlaybackDie } from '../layers/LatestTurns';
import { lookOf } from './look';
import type { Playback } from '../../state/playback/playback';

interface Props extends Partial<Omit<BoardProps, 'dots'>> {
  readonly playback: Playback<PolygonGame>;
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
      leavesRoomForDie={hasDie && game.corners.length > 3}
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
      <LiveVertices playback={playback} game={game} place={count < CROWD ? 'on' : 'beside'} />
      <OpenLink
        {...run}
        design={designOf(game)}
        dots={count}
        look={{ ...lookOf(coloring), showsWarmUp: skipped === 0 }}
      />
    </Board>
  );
}
