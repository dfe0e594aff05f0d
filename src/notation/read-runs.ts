import * as say from '@words/notation';
import { range } from 'd3-array';
import { checkLimit, LIMITS, type Rolls } from '../engine';
import { letterOf, spell } from '../words/names';
import { BadInput, quote } from './bad-input';
import { latinCapitals } from './latin-capitals';

/** Reads AD, BBC as two runs of rolls among `n` vertices or maps. */
export function readRuns(text: string, n: number): Rolls[] {
  const letters = range(n).map(letterOf);
  const items = new Set(latinCapitals(text).match(/[^\s,;{}[\]()]+/g));
  checkLimit(items.size, LIMITS.runs, 'runs');
  return Array.from(items, (item) => {
    // After Z, a letter has a digit.
    const rolls = item.match(/[^]\d?/g)!.map((letter) => letters.indexOf(letter));
    if (rolls.includes(-1))
      throw new BadInput(say.notARun({ text: quote(item), last: letters.at(-1) ?? letterOf(0) }));
    checkLimit(rolls.length, LIMITS.runLength, 'runLength');
    return rolls;
  });
}

export function writeRuns(runs: readonly Rolls[] = [], separator = ','): string {
  return runs.map(spell).join(separator);
}
