import { BadInput } from '../bad-input';
import type { Row } from './cells';

export const COEFFICIENTS = ['a', 'b', 'c', 'd', 'e', 'f'];
export const THREE_POINTS = ['x0', 'y0', 'x1', 'y1', 'x2', 'y2'];
export const WEIGHT = 'p';

const OTHER_NAMES: Record<string, string> = {
  a11: 'a',
  a12: 'b',
  a21: 'c',
  a22: 'd',
  b1: 'e',
  b2: 'f',
  tx: 'e',
  ty: 'f',
};

/** What a heading stands for: one of the names above, or nothing. */
export function columnNamed(cell: string): string | undefined {
  const name = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  if ([...COEFFICIENTS, ...THREE_POINTS].includes(name)) return name;
  if (/^(p|prob|probability|probabilities|weights?|chance|percent)$/.test(name)) return WEIGHT;
  return Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : undefined;
}

/** The name of each cell, if the row heads a table of maps. */
export function headerIn({ line, cells }: Row): (string | undefined)[] | undefined {
  const names = cells.map(columnNamed);
  if (
    cells.filter((cell) => /^(theta|phi|θ|φ|angle|rotation|scale)/i.test(cell)).length >= 2 &&
    cells.length >= 5
  ) {
    throw new BadInput(
      `Line ${line}: this table gives scales and angles. The importer reads the six numbers a to f of each map.`,
    );
  }
  const wanted = [COEFFICIENTS, THREE_POINTS].find(
    (set) => set.filter((name) => names.includes(name)).length >= 5,
  );
  if (!wanted) return undefined;
  const missing = wanted.find((name) => !names.includes(name));
  if (missing) throw new BadInput(`Line ${line}: the header has no column ${missing}.`);
  const twice = names.find((name, i) => name && names.indexOf(name) !== i);
  if (twice) throw new BadInput(`Line ${line}: the header has two columns for ${twice}.`);
  // "w" often heads the maps' labels. It is the weight only where it follows the numbers.
  const last = cells.findLastIndex(Boolean);
  return !names.includes(WEIGHT) && cells[last]!.toLowerCase() === 'w'
    ? names.with(last, WEIGHT)
    : names;
}
