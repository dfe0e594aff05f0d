import * as say from '@words/sequences';
import { countsByChance } from '../../engine';
import type { Symbols } from '../../formats/sequence/symbols';
import { writeCsv } from '../../formats/csv';
import type { Sequence } from './sequence';

const DIGITS = 6;

const rounded = (value: number): string =>
  Number.isFinite(value) ? String(Number(value.toPrecision(DIGITS))) : '';

/** A row for every word of a level, in alphabetical order, with three columns for each sequence. */
export function wordsCsv(sequences: readonly Sequence[], level: number): string {
  const headings = sequences.flatMap(({ name }) =>
    [say.countHeading, say.chanceHeading, say.ratioHeading].map((heading) =>
      sequences.length > 1 ? say.namedHeading({ heading, name }) : heading,
    ),
  );
  const { letters } = sequences[0]!;
  let rows = [''];
  for (let place = 0; place < level; place++)
    rows = rows.flatMap((word) => letters.map((letter) => word + letter));
  // Words and numbers need no quotes, and there may be a million rows.
  for (const { counts } of sequences) {
    const byChance = countsByChance(counts, level);
    rows = rows.map((row, word) => {
      const [count, expected] = [counts[level]![word]!, byChance[word]!];
      return `${row},${count},${rounded(expected)},${rounded(count / expected)}`;
    });
  }
  return `${writeCsv([[say.wordHeading, ...headings]])}${rows.join('\r\n')}\r\n`;
}

export function symbolsCsv({ symbols, rolls }: Symbols): string {
  const countOf = (vertex: number): number => rolls.filter((roll) => roll === vertex).length;
  return writeCsv([
    [say.symbolHeading, say.countHeading],
    ...symbols.map((symbol, vertex) => [symbol, countOf(vertex)]),
  ]);
}
