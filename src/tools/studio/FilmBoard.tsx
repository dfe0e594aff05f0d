import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { Board } from '../../board/Board';
import { Outline, Vertices } from '../../board/layers/Polygon';
import type { Size } from '../../board/view';
import { marginBesideButtons } from '../../board/ZoomButtons';
import type { Bounds, PolygonGame } from '../../engine';
import { frameAt } from '../../model/film';
import { gameOf } from '../../model/setup';
import { unzoomed, zoomedBounds } from '../../model/zoom';
import type { Reel } from './reel';
import type { StudioBoardProps } from './StudioBoard';
import { StudioDots } from './StudioDots';
import { DEEPEST_WITH_LAYERS, StudioZoomer } from './StudioZoomer';

interface Props extends StudioBoardProps {
  /** What holds the whole film. */
  readonly whole: Bounds;
}

/** One view for every frame. What edits a frame is put away while the board is between the two. */
export function FilmBoard({ studio, whole, ...board }: Props): VNode {
  const { zoom, reel } = studio;
  const now = zoom.value ?? unzoomed(whole);
  const hasLayers = now.times <= DEEPEST_WITH_LAYERS;
  const isEditable = !reel.isBetween.value;
  const margin = useCallback(
    (size: Size) => {
      const ends = [0, 1].map((end) => gameOf(frameAt(reel.design.peek(), end)));
      const vertices = ends.flatMap((game) => game.vertices ?? []);
      return marginBesideButtons(whole, vertices, size);
    },
    [whole],
  );

  return (
    <Board
      margin={margin}
      {...board}
      bounds={zoomedBounds(whole, now)}
      onPick={isEditable ? board.onPick : undefined}
      underlay={
        <>
          {isEditable && board.underlay}
          <StudioDots studio={studio} />
        </>
      }
      overlay={
        <>
          {hasLayers && isEditable && board.overlay}
          <StudioZoomer studio={studio} now={now} />
        </>
      }
    >
      {hasLayers && (isEditable ? board.children : <PassingPolygon reel={reel} />)}
    </Board>
  );
}

function PassingPolygon({ reel }: { readonly reel: Reel }): VNode | null {
  if (reel.moment.value.page === 'editor') return null;
  const game = gameOf(reel.moment.value) as PolygonGame;
  return (
    <>
      <Outline corners={game.corners} />
      <Vertices game={game} place="on" />
    </>
  );
}
