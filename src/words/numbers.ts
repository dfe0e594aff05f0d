import { format } from 'd3-format';
import type { Point } from '../engine';

/** Rounds to at most `decimals` places, with thousands separators and a true minus sign. */
export function formatNumber(value: number, decimals = 0): string {
  return format(`,.${decimals}~f`)(value);
}

export function formatPercent(share: number, decimals = 1): string {
  return `${formatNumber(share * 100, decimals)}%`;
}

/** "(0.25, −1)", kept on one line. */
export function formatPoint({ x, y }: Point): string {
  return `(${formatNumber(x, 2)},\u00a0${formatNumber(y, 2)})`;
}

/** "1 dot", "1,000 dots". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** "A", "A or B", "A, B or C". */
export function listOf(items: readonly (string | number)[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)!}`;
}

/** A magnification: "×1.5", "×4,096". */
export function formatTimes(times: number): string {
  return `×${formatNumber(times, times < 10 ? 2 : 0)}`;
}

/** In full while a person could still read it, and then by its length. */
export function formatLarge(count: bigint): string {
  const digits = String(count);
  if (digits.length <= 15) return formatNumber(Number(count));
  return `a number with ${formatNumber(digits.length)} digits`;
}
