import {
  boundsOf,
  dotsOf,
  joinBounds,
  OPENING_ROLLS,
  reachOf,
  type Bounds,
  type DotSource,
  type Game,
  type PolygonGame,
} from '../../engine';
import { DEFAULTS, usualRun } from '../../model/setup';

/** A game's dots, without its strays. */
export function pictureOf(game: Game, seed = DEFAULTS.seed): DotSource {
  return dotsOf(usualRun(game, seed), OPENING_ROLLS);
}

/** Bounds for a game whose picture may leave its polygon. */
export function boundsOfPicture(game: PolygonGame): Bounds {
  return joinBounds(boundsOf(game.corners), reachOf(usualRun(game)));
}
