import * as language from '@words/language';
import * as say from '@words/numbers';
import type { Point } from '../engine';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, style: 'decimal' | 'percent', decimals: number): string {
  const key = `${style} ${decimals}`;
  if (!formats.has(key))
    formats.set(
      key,
      new Intl.NumberFormat(language.tag, { style, maximumFractionDigits: decimals }),
    );
  const text = formats.get(key)!.format(value);
  return text.replace('-', /[1-9]/.test(text) ? '−' : '');
}

/** Rounds to at most `decimals` places, with thousands separators and a true minus sign. */
export function formatNumber(value: number, decimals = 0): string {
  return format(value, 'decimal', decimals);
}

export function decimalMark(): '.' | ',' {
  return formatNumber(0.5, 1).includes(',') ? ',' : '.';
}

/** Digits as JavaScript writes them, with the language's decimal mark. */
export function withOwnMark(digits: string): string {
  return digits.replace('.', decimalMark());
}

/** A smaller difference is left over from arithmetic. */
const ROUNDING = 1e-9;

/** The places that it takes to show a gap as more than none. */
function decimalsFor(gap: number, least: number): number {
  const size = Math.abs(gap);
  return size < ROUNDING ? least : Math.max(least, Math.ceil(-Math.log10(2 * size) + ROUNDING));
}

/** As `formatNumber`, but a little is never called 0. */
export function formatAmount(value: number, decimals = 0): string {
  return formatNumber(value, decimalsFor(value, decimals));
}

/** A little is never called 0%, nor nearly all 100%. */
export function formatPercent(share: number, decimals = 1): string {
  const gap = 100 * Math.min(Math.abs(share), Math.abs(1 - Math.abs(share)));
  return format(share, 'percent', decimalsFor(gap, decimals));
}

/** "(0.25, −1)", kept on one line. */
export function formatPoint({ x, y }: Point, decimals = 2): string {
  return say.point({ x: formatNumber(x, decimals), y: formatNumber(y, decimals) });
}

/** A step size, which is never rounded to 0, 1 or −1: there the game is another. */
export function formatR(r: number): string {
  return formatNumber(r, decimalsFor(Math.min(Math.abs(r), Math.abs(1 - Math.abs(r))), 3));
}

let plurals: Intl.PluralRules | undefined;

/** The form that a count takes in a message, such as "one". It is for the count as it shows, rounded. */
export function pluralOf(count: number): Intl.LDMLPluralRule {
  return (plurals ??= new Intl.PluralRules(language.tag)).select(Math.round(count));
}

/** "A", "A or B", "A, B or C". */
export function listOf(items: readonly (string | number)[], conjunction: 'and' | 'or'): string {
  const type = conjunction === 'and' ? 'conjunction' : 'disjunction';
  return new Intl.ListFormat(language.listTag, { type }).format(items.map(String));
}

/** A magnification: "×1.5", "×4,096". */
export function formatTimes(times: number): string {
  return `×${formatNumber(times, times < 10 ? 2 : 0)}`;
}

/** In full while a person could still read it, and then by its length. */
export function formatLarge(count: bigint): string {
  const digits = String(count);
  if (digits.length <= 15) return formatNumber(Number(count));
  return say.manyDigits({ digits: digits.length });
}
