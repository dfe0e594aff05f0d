import * as say from '@words/links';
import { checkBuildable } from '../engine';
import {
  DEFAULT_MAPS,
  DEFAULT_POLYGON,
  gameOf,
  type Design,
  type DesignOf,
  type Page,
  type Setup,
} from '../model/setup';
import { BadInput } from '../notation/bad-input';
import { LARGEST_NUMBER } from '../notation/read-number';
import type { Kind, KindsOf } from '../state/kinds';
import { readDesign } from './read-film';
import { sharedKeys } from './shared-keys';
import { designFields } from './write-link';

/** The state of the playground or the editor, which its links and saved files hold. */
export function setupKeys<P extends Page>(page: P): KindsOf<Setup<DesignOf<P>>> {
  const design: Kind<Design> = {
    first: () => (page === 'playground' ? DEFAULT_POLYGON : DEFAULT_MAPS),
    check: checkDesign,
    read: (fields) => readDesign(page, fields),
    write: designFields,
  };
  return { design: design as Kind<DesignOf<P>>, ...sharedKeys(page) };
}

/** Refuses what cannot be played, and what a link would not open whole. */
function checkDesign(design: Design): void {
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
