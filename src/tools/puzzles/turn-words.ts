import * as say from '@words/guess-the-turn';
import { letterOf } from '../../words/names';
import { formatNumber, listOf } from '../../words/numbers';
import { sentences } from '../../words/sentences';
import type { TurnLevel, Turns } from './hidden-turns';

/** From this many hints on, a picture has its copies outlined. */
export const OUTLINES_FROM = 2;

export const MOST_HINTS = 3;

/** Where a film opens, since at 0 all films look alike. A whole turn has then gone one hour of a clock. */
export const DESCRIBED_TIME = 1 / 12;

/** Which vertices turn; then the outlines, or in a film the directions; then one of the amounts. */
export function turnHints({ isFilm, board }: TurnLevel, hidden: Turns): string[] {
  const turning = [...hidden.keys()].filter((vertex) => hidden[vertex] !== 0);
  const letters = turning.map(letterOf);
  const [vertex, degrees] = [letters[0]!, hidden[turning[0]!]!];
  const directions = turning.map((each) =>
    say.directionHint({ vertex: letterOf(each), isClockwise: hidden[each]! < 0 }),
  );
  return [
    // With the center, the clue has said that all of them turn.
    board.center
      ? say.alikeHint
      : say.verticesHint({ count: letters.length, vertices: listOf(letters, 'and') }),
    isFilm ? sentences(...directions) : say.outlinesHint,
    say.amountHint({ vertex, degrees: formatNumber(degrees) }),
  ];
}

/** What the eye gets: where each copy's top points, as on a clock. */
export function describeTurns({ isFilm }: TurnLevel, turns: Turns): string {
  const copies = turns.map((turn, vertex) => {
    const hours = -(isFilm ? turn * DESCRIBED_TIME : turn) / 30;
    const place = ((hours % 12) + 12) % 12;
    const hour = Math.floor(place) || 12;
    const copy = { vertex: letterOf(vertex), hour, next: (hour % 12) + 1 };
    return Number.isInteger(place) ? say.pointsTo(copy) : say.pointsBetween(copy);
  });
  return sentences(isFilm ? say.earlyInFilm : say.madeOfCopies, ...copies);
}
