import * as say from '@words/task';
import type { Bounds, Point } from '../engine';
import { letterOf } from '../words/names';
import { formatPoint } from '../words/numbers';
import { sentences } from '../words/sentences';

/** Places in words: from 0 at a board's left and bottom, to 100 along its longer side. */
export interface Coordinates {
  /** Board units for one of these. */
  readonly unit: number;
  /** Rounded to whole numbers. */
  readonly of: (point: Point) => Point;
  readonly toBoard: (coordinates: Point) => Point;
  readonly format: (point: Point) => string;
}

export function coordinatesOn({ left, right, bottom, top }: Bounds): Coordinates {
  const unit = Math.max(right - left, top - bottom) / 100;
  const of = ({ x, y }: Point): Point => ({
    x: Math.round((x - left) / unit) + 0,
    y: Math.round((y - bottom) / unit) + 0,
  });
  return {
    unit,
    of,
    toBoard: ({ x, y }) => ({ x: left + x * unit, y: bottom + y * unit }),
    format: (point) => formatPoint(of(point)),
  };
}

export function describeVertices(
  vertices: readonly Point[],
  { format }: Coordinates,
  letters?: readonly string[],
): string {
  return sentences(
    ...vertices.map((vertex, i) =>
      say.vertexAt({ vertex: letters?.[i] ?? letterOf(i), at: format(vertex) }),
    ),
  );
}

/**
 * The numbers in a text, whatever stands between them. A comma within digits parts two numbers,
 * unless their count then makes no sense and a semicolon does the parting, as in (12,5; 30).
 */
export function numbersIn(
  text: string,
  isCount: (count: number) => boolean = () => true,
): number[] {
  const read = (digits: string): number[] =>
    Array.from(digits.replaceAll('−', '-').match(/-?\d+(\.\d+)?/g) ?? [], Number);
  const plain = read(text);
  return isCount(plain.length) || !text.includes(';')
    ? plain
    : read(text.replace(/(?<=\d),(?=\d)/g, '.'));
}
