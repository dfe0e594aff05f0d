import * as say from '@words/notation';
import { decimalMark, formatNumber, withOwnMark } from '../words/numbers';
import { BadInput, quote } from './bad-input';

/** No setting needs more, and sums and products of such numbers stay finite. */
export const LARGEST_NUMBER = 1e6;

const LONGEST_NUMBER = 80;
const DECIMAL = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?`;
const FACTOR = new RegExp(
  String.raw`^(?:(${DECIMAL})|(?:sqrt|√)(?:\((${DECIMAL})\)|(${DECIMAL})))$`,
);

/** Reads 0.375, .375, 0,375, 3/8, ⅜, 37.5% or sqrt(3)/4. Nothing is evaluated as code. */
export function numberIn(text: string): number | undefined {
  // A power or a mixed number would lose its meaning when normalized: 2² is not 22, nor 1½ 11/2.
  if (text.length > LONGEST_NUMBER || /[²³¹⁰-⁹]|\d\s*[¼-¾⅐-⅞]|\d\s+\d/.test(text)) return undefined;
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–‐]/g, '-')
    .replace('⁄', '/')
    .replace(/\s/g, '');
  const [, sign, body = '', percent] = /^([-+]?)(.*?)(%?)$/.exec(plain) ?? [];
  const parts = body.split(/([*/])/);
  let value = factorIn(parts[0]!);
  for (let i = 1; i < parts.length; i += 2) {
    value = parts[i] === '/' ? value / factorIn(parts[i + 1]!) : value * factorIn(parts[i + 1]!);
  }
  if (percent) value = Number((value / 100).toPrecision(15));
  return Number.isFinite(value) ? (sign === '-' ? 0 - value : value) : undefined;
}

function factorIn(text: string): number {
  const [, plain, inBrackets, bare] = FACTOR.exec(text) ?? [];
  const value = Number((plain ?? inBrackets ?? bare)?.replace(',', '.'));
  return plain === undefined ? Math.sqrt(value) : value;
}

/** A number whose thousands are set apart, with or without decimals: 1,000,000, 1 000 or 1.000,5. */
const GROUPED = /^([-+−]?[1-9]\d{0,2})([,.\s_'’])(\d{3}(?:\2\d{3})*)((?!\2)[.,]\d+)?$/;

function groupedIn(text: string): number | undefined {
  const [, first, , groups, decimals = ''] = GROUPED.exec(text.trim()) ?? [];
  return first ? numberIn(first + groups!.replace(/\D/g, '') + decimals) : undefined;
}

/** A lone mark before three digits is a decimal mark. */
export function readNumber(text: string, least = -LARGEST_NUMBER, most = LARGEST_NUMBER): number {
  const value = numberIn(text) ?? groupedIn(text);
  if (value === undefined) {
    throw new BadInput(say.notANumber({ text: quote(text) }));
  }
  return within(value, text, least, most);
}

/** Reads 100000, 100,000, 100 000, 1e5 or 10^5. A lone mark before three digits sets thousands apart. */
export function readWhole(text: string, least: number, most: number): number {
  const value = groupedIn(text) ?? numberIn(text.trim().replace(/^10\^/, '1e'));
  if (value === undefined || !Number.isInteger(value))
    throw new BadInput(say.notWhole({ text: quote(text) }));
  return within(value, text, least, most);
}

/**
 * Both readings of 1,250 or 1.250, in words. Nothing if the text has one reading, or is written
 * as the course itself writes that kind: `ownMark` for decimals, and the other in a whole number.
 */
export function doubtAbout(
  text: string,
  kind: 'decimal' | 'whole',
  ownMark = decimalMark(),
): string | undefined {
  const mark = (kind === 'whole') === (ownMark === '.') ? '.' : ',';
  const doubtful = new RegExp(
    String.raw`(?<![\d.,])([1-9]\d{0,2})[${mark}](\d{3})(?![\d.,e])`,
    'i',
  );
  if (!doubtful.test(text) || numberIn(text) === undefined) return undefined;
  const [small, large] = ['.', ''].map((put) =>
    text
      .trim()
      .replace(doubtful, (_, units: string, rest: string) =>
        withOwnMark(String(Number(units + put + rest))),
      ),
  );
  return say.twoReadings({ text: quote(text), small: small!, large: large! });
}

function within(value: number, text: string, least: number, most: number): number {
  if (value > most)
    throw new BadInput(say.tooLarge({ text: quote(text), most: formatNumber(most, 6) }));
  if (value < least)
    throw new BadInput(say.tooSmall({ text: quote(text), least: formatNumber(least, 6) }));
  return value;
}

/** Splits at semicolons, or else at commas. A lone comma is a decimal mark. */
export function readNumbers(text: string, least?: number): number[] {
  const separator = text.includes(';') || text.split(',').length <= 2 ? ';' : ',';
  return text.split(separator).map((part) => readNumber(part, least));
}
