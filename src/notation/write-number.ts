import { withOwnMark } from '../words/numbers';

const SHORT = 6;
const LARGEST_DENOMINATOR = 100;

/** Text that reads back as exactly this number: 0.375, 1/3, or all its digits. */
export function writeNumber(value: number): string {
  const decimal = String(value).replace('+', '');
  if (decimal.length <= SHORT) return decimal;
  for (let denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    const fraction = `${numerator}/${denominator}`;
    if (numerator / denominator === value && fraction.length < decimal.length - 2) return fraction;
  }
  return decimal;
}

/** As `writeNumber`, but rounded to fit a field, and with the language's decimal mark. */
export function showNumber(value: number): string {
  const exact = writeNumber(value);
  return exact.includes('/')
    ? exact
    : withOwnMark(String(Number(value.toFixed(Math.abs(value) < 0.001 ? 9 : 4))));
}

/** Drops the digits that a hand could not have meant. */
export function tidy(value: number, decimals = 4): number {
  return Number(value.toFixed(decimals)) + 0;
}
