import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf, LANGUAGE_FILE, readPassages, readText } from './passages.ts';
import { misfitOf } from './skeleton.ts';

/** In a translation's folder: a fingerprint of the English that each passage was written from. */
const LEDGER = 'translated-from.json';

/** Lines for a translator, each of which names a file and a key. */
export interface Findings {
  /** These fail the check. */
  readonly misfits: string[];
  readonly missing: string[];
  readonly outdated: string[];
}

interface Pair {
  readonly file: string;
  readonly place: string;
  readonly english: unknown;
  readonly own: unknown;
}

function pairsOf(englishFolder: string, folder: string): Pair[] {
  const [english, own] = [readPassages(englishFolder), readPassages(folder)];
  return [...new Set([...english.keys(), ...own.keys()])].flatMap((file) => {
    const keys = [english, own].flatMap((files) => [...(files.get(file)?.keys() ?? [])]);
    return Array.from(new Set(keys), (key) => ({
      file,
      place: kindOf(file) === 'page' ? file : `${file} ${key}`,
      english: english.get(file)?.get(key),
      own: own.get(file)?.get(key),
    }));
  });
}

function fingerprintOf(passage: unknown): string {
  return createHash('sha256').update(JSON.stringify(passage)).digest('hex').slice(0, 8);
}

export function compare(englishFolder: string, folder: string): Findings {
  const path = join(folder, LEDGER);
  const ledger = JSON.parse(existsSync(path) ? readText(path) : '{}') as Partial<
    Record<string, string>
  >;
  const findings: Findings = { misfits: [], missing: [], outdated: [] };
  for (const { file, place, english, own } of pairsOf(englishFolder, folder)) {
    if (own === undefined) findings.missing.push(place);
    else if (english === undefined) findings.misfits.push(`${place} is not in the English`);
    else {
      const misfit = misfitOf(kindOf(file), english, own);
      if (misfit) findings.misfits.push(`${place} ${misfit}`);
      else if (file !== LANGUAGE_FILE && ledger[place] !== fingerprintOf(english))
        findings.outdated.push(place);
    }
  }
  return findings;
}

/** Records that all that is translated says what the English now says. */
export function accept(englishFolder: string, folder: string): void {
  const ledger = pairsOf(englishFolder, folder)
    .filter(({ file, english, own }) => english && own && file !== LANGUAGE_FILE)
    .map(({ place, english }) => [place, fingerprintOf(english)]);
  writeFileSync(join(folder, LEDGER), `${JSON.stringify(Object.fromEntries(ledger), null, 2)}\n`);
}
