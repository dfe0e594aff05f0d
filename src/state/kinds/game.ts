import * as say from '@words/notation';
import { BLOCK_SIZE, LIMITS, type Point } from '../../engine';
import { MOST_SEED } from '../../model/setup';
import { BadInput, quote } from '../../notation/bad-input';
import { readRow } from '../../notation/field-reader';
import { readWhole } from '../../notation/read-number';
import { writeNumber } from '../../notation/write-number';
import { letterOf, vertexOf } from '../../words/names';
import { freshSeed } from '../seed';
import { kindOf, type TextKind } from './kind';
import { list, whole, type Length } from './plain';

/** With no first value, each reader gets rolls of their own. */
export function seed(first?: number): TextKind<number> {
  return { ...whole(0, MOST_SEED), first: () => first ?? freshSeed() };
}

/** Written x,y. */
export function point(first: Point = { x: 0, y: 0 }): TextKind<Point> {
  const parse = (text: string): Point => {
    const [x, y] = readRow(text, 2);
    return { x: x!, y: y! };
  };
  return kindOf({ parse, print: ({ x, y }) => `${writeNumber(x)},${writeNumber(y)}` }, first);
}

/** One of `n` vertices or maps, written as its letter. */
export function vertex(n: number, first = 0): TextKind<number> {
  const parse = (text: string): number => {
    const letter = text.trim().toUpperCase();
    const index = vertexOf(letter);
    if (letter.length === 1 && index >= 0 && index < n) return index;
    throw new BadInput(say.notAVertex({ text: quote(text), last: letterOf(n - 1) }));
  };
  return kindOf({ parse, print: letterOf }, first);
}

/** Rolls or an address, written ABBC. */
export function letters(
  n: number,
  length: Length,
  first: readonly number[] = [],
): TextKind<readonly number[]> {
  return list(vertex(n), '', length, first);
}

/** A real die's faces by the number of the roll, written 0:3,1:6. */
export function faces(rolls = LIMITS.dots + BLOCK_SIZE): TextKind<ReadonlyMap<number, number>> {
  const parseEntry = (entry: string): [number, number] => {
    const [index, face] = entry.split(':');
    if (face === undefined) throw new BadInput(say.notAFace({ text: quote(entry) }));
    return [readWhole(index!, 0, rolls), readWhole(face, 1, LIMITS.maps)];
  };
  return kindOf<ReadonlyMap<number, number>>(
    {
      parse: (text) => new Map(text.split(',').filter(Boolean).map(parseEntry)),
      print: (given) => [...given].map(([index, face]) => `${index}:${face}`).join(),
    },
    new Map(),
  );
}
