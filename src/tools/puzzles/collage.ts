import { pictureOf } from '../../board/boards/picture';
import {
  behaviorOf,
  copiesOfCloud,
  likenessOf,
  listDots,
  silhouetteOfDots,
  stillCloud,
  type Game,
  type Point,
} from '../../engine';
import { usualRun } from '../../model/setup';
import { byVertex, type Dots } from '../../render/dots';
import { AROUND_FRAME, judgeAgainst, WINNING_MATCH } from './judge';

/** In all the copies together. */
const DOTS = 100_000;

/** Copies that fit worse than this cannot draw the target, so the die need not try. */
const WORTH_ROLLING = 0.9;

export function cloudOf(target: Game): Point[] {
  return listDots(pictureOf(target), DOTS);
}

/** Each map's copy of the target. Unlike the game's own picture, one is right when its map is. */
export function collageOf(cloud: readonly Point[], game: Game): Dots {
  const moves = [...game.moves.keys()];
  return {
    source: copiesOfCloud(game, cloud, moves, 1),
    count: moves.length > 0 ? cloud.length : 0,
    coloring: byVertex(moves.length),
  };
}

/** Returns a function that tells, from 0 to 1, how well a game's copies cover the target. */
export function coverageOf(target: Game, cloud: readonly Point[]): (game: Game) => number {
  const wanted = silhouetteOfDots(stillCloud(cloud), AROUND_FRAME, cloud.length);
  const judge = judgeAgainst(target, AROUND_FRAME);
  return (game) => {
    if (behaviorOf(usualRun(game)) !== 'settles') return 0;
    const { source, count } = collageOf(cloud, game);
    const covered = likenessOf(wanted, silhouetteOfDots(source, AROUND_FRAME, count));
    if (covered < WORTH_ROLLING) return covered;
    // One copy nearly as large as the whole covers it too, so the die has the last word.
    const drawn = judge(game);
    return drawn >= WINNING_MATCH ? 1 : Math.min(covered, Math.max(drawn, WORTH_ROLLING));
  };
}
