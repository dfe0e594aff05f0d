/** Without it, Excel reads a file in the computer's own code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** For a CSV that programs read too: it gets the mark only if its letters need one. */
export function markedIfNeeded(csv: string): string {
  return /\P{ASCII}/u.test(csv) ? BYTE_ORDER_MARK + csv : csv;
}

export function writeCsv(rows: readonly (readonly (string | number)[])[]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(cellOf).join()}\r\n`).join('');
}

/**
 * A spreadsheet takes =1+1 for a formula and 007 for a number, even in quotes. An apostrophe
 * before whatever does not begin with a letter keeps it text.
 */
function cellOf(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = /^\p{L}/u.test(value) ? value : `'${value}`;
  return `"${text.replaceAll('"', '""')}"`;
}
