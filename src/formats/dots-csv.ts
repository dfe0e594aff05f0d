import * as say from '@words/export';
import { rollsOf, type Batch } from '../engine';
import { letterOf } from '../words/names';
import { markedIfNeeded } from './csv';

/** Just under what a spreadsheet can hold. */
export const MOST_ROWS = 1_000_000;

export const CSV_HEADER = markedIfNeeded(`${say.dotsHeader}\r\n`);

/** One row for each dot of a batch, numbered on from `rowsBefore`. */
export function csvRows(batch: Batch, rowsBefore: number): string {
  const rolls = rollsOf(batch, 1);
  let text = '';
  for (let i = 0; i < batch.length; i++) {
    text += `${rowsBefore + i + 1},${letterOf(rolls[i]!)},${batch.xs[i]!},${batch.ys[i]!}\r\n`;
  }
  return text;
}
