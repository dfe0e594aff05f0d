import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board, type BoardProps } from '../Board';
import { OpenLink } from '../FigureLinks';
import { Outline, Vertices } from '../layers/Polygon';
import type { Place } from '../place-chips';
import { boundsOf, hasEndlessGame, type PolygonGame } from '../../engine';
import { DEFAULTS, designOf } from '../../model/setup';
import type { Coloring } from '../../render/dots';
import { lookOf } from './look';
import { pictureOf } from './picture';

interface Props extends Partial<Omit<BoardProps, 'dots'>> {
  readonly game: PolygonGame;
  readonly count?: number;
  readonly seed?: number;
  readonly coloring?: Coloring | undefined;
  /** Where the vertices' chips go. */
  readonly chips?: Place | 'none';
  /** For dots that lie along a side, which the outline would cover. */
  readonly isOutlineFaint?: boolean;
  /** One of many, so not the game that its figure links to. */
  readonly isThumbnail?: boolean;
}

/** The finished picture of a game, without its strays. */
export function PictureBoard(props: Props): VNode {
  const {
    game,
    count = DEFAULTS.dots,
    seed = DEFAULTS.seed,
    isOutlineFaint,
    isThumbnail,
    coloring,
    chips = 'beside',
    children,
    ...board
  } = props;
  const source = useMemo(() => pictureOf(game, seed), [game, seed]);
  return (
    <Board
      bounds={boundsOf(game.corners)}
      {...board}
      dots={{ source, count: hasEndlessGame(game) ? count : 0, coloring, leastInDraft: 0 }}
    >
      <Outline corners={game.corners} isFaint={isOutlineFaint} />
      {children}
      {chips !== 'none' && <Vertices game={game} place={chips} />}
      {!isThumbnail && (
        <OpenLink
          design={designOf(game)}
          seed={seed}
          dots={count || DEFAULTS.dots}
          look={lookOf(coloring)}
        />
      )}
    </Board>
  );
}
