import * as say from '@words/links';
import { checkBuildable } from '../engine';
import { gameOf, type Design } from '../model/setup';
import { BadInput } from '../notation/bad-input';
import { LARGEST_NUMBER } from '../notation/read-number';

/** Refuses what cannot be played, and what a link would not open whole. */
export function checkDesign(design: Design): void {
  if (!numbersIn(design).every((value) => Math.abs(value) <= LARGEST_NUMBER))
    throw new BadInput(say.numberTooLarge({ limit: LARGEST_NUMBER }));
  const game = gameOf(design);
  if (game.moves.length > 0) checkBuildable(game);
  if (design.film) checkDesign(design.film.last);
}

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return value instanceof Object ? Object.values(value).flatMap(numbersIn) : [];
}
