import type { Offsets, Rule } from '../engine';
import { listOf } from './numbers';

export const EARLIER_VERTEX = [
  'the last vertex',
  'the vertex before last',
  'the vertex 3 moves back',
  'the vertex 4 moves back',
  'the vertex 5 moves back',
];

/** `isRing` is false where the letters do not simply run counter-clockwise round a polygon. */
export function describeRule(rule: Rule, n: number, isRing = true): string {
  const { forbid = [], afterRepeat = [], afterOffset = [] } = rule;
  const parts: [string, Offsets][] = [
    ...forbid.map((set, i): [string, Offsets] => [`Counting from ${EARLIER_VERTEX[i]!}`, set]),
    ['After a repeat', afterRepeat],
    ...afterOffset.map((set, k): [string, Offsets] => [`After a move of offset ${k}`, set]),
  ];
  const sentences = parts
    .filter(([, set]) => set.length > 0)
    .map(
      ([when, set]) =>
        `${when}, never pick ${isRing ? describeOffsets(set, n) : `offset ${listOf(set, 'or')} in letter order`}.`,
    );
  return sentences.join(' ') || 'Any vertex may come next.';
}

export function formatSet(offsets: Offsets): string {
  return `{${offsets.toSorted((a, b) => a - b).join(', ') || ' '}}`;
}

function describeOffsets(offsets: Offsets, n: number): string {
  const left = new Set(offsets);
  if (left.size === n) return 'any vertex at all';
  const phrases: string[] = [];
  const name = (phrase: string, ...named: number[]): void => {
    if (!named.every((offset) => left.has(offset))) return;
    for (const offset of named) left.delete(offset);
    phrases.push(phrase);
  };
  name('the same vertex', 0);
  name('either neighbor', 1, n - 1);
  name('the counter-clockwise neighbor', 1);
  name('the clockwise neighbor', n - 1);
  name('the opposite vertex', n / 2);
  const steps = [...left].sort((a, b) => a - b);
  if (steps.length > 0) phrases.push(`the vertex ${listOf(steps, 'or')} steps counter-clockwise`);
  return listOf(phrases, 'or');
}
