import { sum } from 'd3-array';
import { likenessOf, silhouetteOf, type Bounds } from '../../engine';
import { frameAt } from '../../model/film';
import { surveyFilm } from '../../model/film-survey';
import { wholeOf } from '../../model/picture';
import { DEFAULTS, gameOf, usualRun, type Design } from '../../model/setup';
import { designOfTurns, type TurnLevel, type Turns } from './hidden-turns';
import { WINNING_MATCH } from './judge';

const DOTS = 60_000;

/** No simple fractions, at which a copy that turns another way or faster would be in step. */
const FILM_TIMES = [0.137, 0.419, 0.743];

/** The most that the meter shows of a guess whose picture is not the target's. */
const NEAREST_MISS = 0.99;

/** What holds a picture, or all of a film. */
export function boundsOfDesign(design: Design): Bounds {
  return design.film
    ? surveyFilm({ ...DEFAULTS, design }).whole
    : wholeOf(design, usualRun(gameOf(design)));
}

/**
 * Returns a function that gives 1 for any guess that draws the target's picture or film. Any other
 * gets more, the less it has still to turn: how much two pictures overlap would rise and fall on the way.
 */
export function judgeTurns(level: TurnLevel, hidden: Turns): (guess: Turns) => number {
  const bounds = boundsOfDesign(designOfTurns(level, hidden));
  const times = level.isFilm ? FILM_TIMES : [0];
  const pictureAt = (turns: Turns, time: number): ReturnType<typeof silhouetteOf> =>
    silhouetteOf(usualRun(gameOf(frameAt(designOfTurns(level, turns), time))), bounds, DOTS);
  const wanted = times.map((time) => pictureAt(hidden, time));
  const isRight = (guess: Turns): boolean =>
    times.every((time, i) => likenessOf(wanted[i]!, pictureAt(guess, time)) >= WINNING_MATCH);
  // The meter is half full at the start, when nothing turns.
  const start = sum(turnsToGo(level, hidden, []));
  return (guess) =>
    isRight(guess)
      ? 1
      : Math.min(NEAREST_MISS, 0.5 ** (sum(turnsToGo(level, hidden, guess)) / start));
}

/** Degrees from each of a guess's turns to the nearest right one. */
function turnsToGo({ isFilm }: TurnLevel, hidden: Turns, guess: Turns): number[] {
  return hidden.map((turn, vertex) => {
    const gap = Math.abs(turn - (guess[vertex] ?? 0));
    if (isFilm) return gap;
    // The center's copy is of a picture that looks the same after a third of a turn.
    const period = vertex === 3 ? 120 : 360;
    return Math.min(gap % period, period - (gap % period));
  });
}
