const PLACES = 5000;

/** Digits beyond those shown, which absorb the rounding of each term. */
const GUARD = 10;

/** The first digits of pi, by Machin's formula: π/4 = 4 arctan(1/5) − arctan(1/239). */
export function digitsOfPi(): string {
  const one = 10n ** BigInt(PLACES + GUARD);
  const arctanOfInverse = (x: bigint): bigint => {
    let sum = 0n;
    for (let power = one / x, k = 1n; power !== 0n; power /= -x * x, k += 2n) sum += power / k;
    return sum;
  };
  return `3.${String(16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n)).slice(1, -GUARD)}`;
}

/** The last digits of the primes above 5. */
export function endsOfPrimes(): string {
  const isComposite = new Uint8Array(200_000);
  const ends: number[] = [];
  for (let number = 2; number < isComposite.length; number++) {
    if (isComposite[number]) continue;
    if (number > 5) ends.push(number % 10);
    for (let multiple = number * number; multiple < isComposite.length; multiple += number)
      isComposite[multiple] = 1;
  }
  return ends.join('');
}
