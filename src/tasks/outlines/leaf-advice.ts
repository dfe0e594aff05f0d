import * as say from '@words/task-leaf';
import { cross, least, range } from 'd3-array';
import { distance } from '../../engine';
import { letterOf } from '../../words/names';
import { sentences } from '../../words/sentences';
import type { Slip } from '../task';
import { turnBetween, type Collage } from './collage';
import type { Pieces } from './pieces';

/** Shares: of the leaf that must be covered, and of a copy that may lie off the leaf. */
const LEAST_COVER = 0.9;
const MOST_OVERHANG = 0.18;

/** In the leaf's units: an outline this near to a place was meant for it. */
const NEAR = 0.16;

/** Weighs a turn against a move, to find the outline that is nearest to done. */
const DEGREES_PER_UNIT = 400;

/** Any outlines that cover the leaf will do, in the places that we know or not. */
export function isCovered(collage: Collage, answer: Pieces): boolean {
  const pieces = collage.settled(answer);
  return (
    collage.coverOf(pieces).share >= LEAST_COVER &&
    collage.overhangsOf(pieces).every((share) => share <= MOST_OVERHANG)
  );
}

export interface Advice extends Omit<Slip<Pieces>, 'answer'> {
  /** The place that the reply speaks of. */
  readonly place: number;
}

/** What is wrong with a cover, and the one thing to do next. */
export function adviceOn(collage: Collage, answer: Pieces, turnStep: number): Advice {
  const { places } = collage;
  const taken = collage.takenBy(answer);
  const loose = range(answer.length).filter((outline) => taken[outline] === -1);
  const moves = cross(loose, range(places.length))
    .filter(
      ([outline, place]) => !taken.includes(place) && collage.placesFor(outline).includes(place),
    )
    .map(([outline, place]) => ({
      outline,
      place,
      gap: distance(answer[outline]!.at, places[place]!.at),
      turn: turnBetween(answer[outline]!, places[place]!),
    }));
  const { outline, place, turn } = least(
    moves,
    (move) => move.gap + Math.abs(move.turn) / DEGREES_PER_UNIT,
  )!;
  const letter = letterOf(outline);
  const presses = Math.round(turn / turnStep);
  const next =
    presses === 0
      ? say.fetch({ letter })
      : say.turn({ letter, presses: Math.abs(presses), way: presses > 0 ? 'left' : 'right' });
  const advise = (name: Advice['name'], fault: string): Advice => ({
    name,
    place,
    reply: sentences(fault, next),
  });

  const areAllNear = loose.every((each) =>
    moves.some((move) => move.outline === each && move.gap <= NEAR),
  );
  if (areAllNear && presses !== 0) return advise('missed-turn', say.unturned);
  const pieces = collage.settled(answer);
  const { share } = collage.coverOf(pieces);
  if (share < LEAST_COVER) return advise('left-bare', say.bare({ share }));
  const stray = collage.overhangsOf(pieces).findIndex((overhang) => overhang > MOST_OVERHANG);
  return advise('stuck-out', say.sticksOut({ letter: letterOf(stray) }));
}
