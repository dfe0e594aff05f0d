import { expect, test } from 'vitest';
import { digitsOfPi, endsOfPrimes } from '../../src/figures/loaded-dice/samples';

test('the digits of π begin as Math.PI does, and have six nines from place 762', () => {
  expect(digitsOfPi().slice(0, 16)).toBe(String(Math.PI).slice(0, 16));
  expect(digitsOfPi().indexOf('999999')).toBe(762 + 1);
});

test('neighboring primes end in the same digit less often than a die repeats', () => {
  const ends = [...endsOfPrimes()];
  expect(ends.slice(0, 7).join('')).toBe('7137939');
  expect(ends.filter((end, i) => end === ends[i + 1]).length / ends.length).toBeLessThan(0.2);
});
