import * as say from '@words/notation';
import { listOf } from '../words/numbers';
import { BadInput, quote } from './bad-input';
import { latinCapitals } from './latin-capitals';

/** Reads CG, c g, "C, G" or C → G, as each letter's place among `letters`. */
export function readSpelled(text: string, letters: readonly string[]): number[] {
  const typed = latinCapitals(text).replace(/[\s,;.>→–-]/g, '');
  const codes = Array.from(typed, (letter) => letters.indexOf(letter));
  if (codes.includes(-1))
    throw new BadInput(say.notSpelled({ text: quote(text), letters: listOf(letters, 'and') }));
  return codes;
}
