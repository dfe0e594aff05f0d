import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board, type BoardProps } from '../../board/Board';
import { Outline, Vertices } from '../../board/layers/Polygon';
import {
  boundsOf,
  dotsOf,
  hasEndlessGame,
  joinBounds,
  OPENING_ROLLS,
  reachOf,
  type Game,
  type Bounds,
  type DotSource,
  type PolygonGame,
} from '../../engine';
import type { Coloring } from '../../render/dots';
import { DEFAULTS, designOf, type Look } from '../../formats/setup';
import { OpenLink } from '../../board/FigureLinks';

interface Props extends Partial<Omit<BoardProps, 'dots'>> {
  readonly game: PolygonGame;
  readonly count?: number;
  readonly seed?: number;
  readonly coloring?: Coloring | undefined;
  readonly hasChips?: boolean;
  /** One of many, so not the game that its figure links to. */
  readonly isThumbnail?: boolean;
}

/** The finished picture of a game, without its strays. */
export function PictureBoard(props: Props): VNode {
  const {
    game,
    count = DEFAULTS.dots,
    seed = DEFAULTS.seed,
    isThumbnail,
    coloring,
    hasChips = true,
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
      <Outline corners={game.corners} />
      {children}
      {hasChips && <Vertices game={game} place="beside" />}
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

export function pictureOf(game: Game, seed = DEFAULTS.seed): DotSource {
  return dotsOf({ game, seed, start: DEFAULTS.start }, OPENING_ROLLS);
}

/** Bounds for a game whose picture may leave its polygon. */
export function boundsOfPicture(game: PolygonGame): Bounds {
  return joinBounds(
    boundsOf(game.corners),
    reachOf({ game, seed: DEFAULTS.seed, start: DEFAULTS.start }),
  );
}

export function lookOf(coloring: Coloring | undefined): Look {
  return {
    ...DEFAULTS.look,
    color: coloring ? 'vertex' : 'none',
    rollsBack: coloring?.rollsBack ?? 1,
  };
}
