import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board, type BoardProps } from '../../board/Board';
import { Outline, Vertices } from '../../board/layers/Polygon';
import {
  boundsOf,
  dotsOf,
  listDots,
  type Bounds,
  type DotSource,
  type PolygonGame,
} from '../../engine';
import type { Coloring } from '../../render/dots';
import { FIXED_SEED } from '../../state/seed';

const PICTURE_DOTS = 500_000;

/** Enough to forget the start, to well within a pixel, up to r = 0.95. */
const UNMARKED_DOTS = 200;

const SAMPLE_DOTS = 4000;

interface Props extends Partial<Omit<BoardProps, 'dots'>> {
  readonly game: PolygonGame;
  readonly count?: number;
  readonly seed?: number;
  readonly coloring?: Coloring | undefined;
  readonly hasChips?: boolean;
}

/** The finished picture of a game, without its strays. */
export function PictureBoard(props: Props): VNode {
  const { game, count = PICTURE_DOTS, seed, coloring, hasChips = true, children, ...board } = props;
  const source = useMemo(() => pictureOf(game, seed), [game, seed]);
  return (
    <Board bounds={boundsOf(game.corners)} {...board} dots={{ source, count, coloring }}>
      <Outline corners={game.corners} />
      {children}
      {hasChips && <Vertices game={game} place="beside" />}
    </Board>
  );
}

export function pictureOf(game: PolygonGame, seed = FIXED_SEED): DotSource {
  return dotsOf({ game, seed, start: { x: 0.1, y: 0.2 } }, UNMARKED_DOTS);
}

/** Bounds for a game whose picture may leave its polygon, found from a sample of its dots. */
export function reachOf(game: PolygonGame): Bounds {
  return boundsOf([...game.corners, ...listDots(pictureOf(game), SAMPLE_DOTS)]);
}
