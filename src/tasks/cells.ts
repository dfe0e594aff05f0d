// Cells in words, for the kinds whose answers are addresses.
import * as say from '@words/task-cells';
import { addressAfter, centerOf, type Address, type Point, type PolygonGame } from '../engine';
import { BadInput, quote } from '../notation/bad-input';
import { latinCapitals } from '../notation/latin-capitals';
import { letterOf, vertexOf } from '../words/names';
import { sentences } from '../words/sentences';

/** Reads CAB, c a b, or C, A, B. */
export function readLetters(text: string, n: number): Address {
  const letters = Array.from(latinCapitals(text).replace(/[\s,;.]/g, ''), vertexOf);
  if (letters.some((vertex) => vertex < 0 || vertex >= n))
    throw new BadInput(say.notLetters({ text: quote(text), last: letterOf(n - 1) }));
  return letters;
}

/** Eighths of a turn, counter-clockwise from the right. */
function sideOf(corners: readonly Point[], vertex: number): number {
  const [{ x, y }, center] = [corners[vertex]!, centerOf(corners)];
  return (Math.round(Math.atan2(y - center.y, x - center.x) / (Math.PI / 4)) + 8) % 8;
}

export function describeCorners({ corners }: PolygonGame, letters?: readonly string[]): string {
  return sentences(
    ...corners.map((_, i) =>
      say.cornerAt({ vertex: letters?.[i] ?? letterOf(i), side: sideOf(corners, i) }),
    ),
  );
}

/** The way to a cell, without its letters. */
export function describeWayTo({ corners }: PolygonGame, address: Address): string {
  return sentences(
    ...address.map((vertex, i) => say.inPart({ isFirst: i === 0, side: sideOf(corners, vertex) })),
  );
}

/** The cell of this level that the dot is in after each roll, once there have been enough. */
export function cellsVisited(rolls: readonly number[], level: number): Address[] {
  return rolls.slice(level - 1).map((_, i) => addressAfter(rolls.slice(i, i + level)));
}

/** From five corners on, that takes another jump than the halfway one that a reader would assume. */
export function noteTouching({ corners }: PolygonGame): string | undefined {
  return corners.length > 4 ? say.copiesTouch : undefined;
}
