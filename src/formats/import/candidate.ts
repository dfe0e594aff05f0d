import { sum } from 'd3-array';
import { checkLimit, LIMITS, type AffineMap } from '../../engine';
import { formatNumber } from '../../words/numbers';
import { BadInput } from '../bad-input';
import { frameFor } from '../read-maps';
import { LARGEST_NUMBER } from '../read-number';
import { DEFAULTS, type MapDesign, type Setup } from '../setup';

/** One thing that imported text might mean. */
export interface Candidate {
  readonly name: string;
  /** None if it cannot be loaded. The notes then say why. */
  readonly setup: Setup | undefined;
  readonly notes: readonly string[];
}

/** Within this of 1, a sum of weights is only rounded. */
const ROUNDING = 0.011;

export function candidateOf(
  name: string,
  maps: readonly AffineMap[],
  given: readonly number[] | undefined,
  notes: readonly string[] = [],
): Candidate {
  checkLimit(maps.length, LIMITS.maps, 'maps');
  if (![...maps.flat(), ...(given ?? [])].every((value) => Math.abs(value) <= LARGEST_NUMBER)) {
    throw new BadInput(`A number is too large. The limit is ${formatNumber(LARGEST_NUMBER)}.`);
  }
  const [weights, mended] = given ? mendWeights(given) : ['area' as const];
  const design = { page: 'editor', maps, weights, frame: frameFor({ maps, weights }) } as const;
  return { name, setup: { ...DEFAULTS, design }, notes: mended ? [...notes, mended] : notes };
}

function mendWeights(weights: readonly number[]): [MapDesign['weights'], note?: string] {
  const total = sum(weights);
  if (weights.some((weight) => weight < 0))
    return ['area', 'A weight is negative, so the maps are weighted by area instead.'];
  if (total === 0)
    return ['area', 'The weights are all zero, so the maps are weighted by area instead.'];
  if (Math.abs(total - 1) < ROUNDING) return [weights];
  const isRunningSum =
    Math.abs(weights.at(-1)! - 1) < ROUNDING &&
    weights.every((weight, i) => weight > (weights[i - 1] ?? 0));
  if (isRunningSum) {
    const steps = weights.map((weight, i) =>
      Number((weight - (weights[i - 1] ?? 0)).toPrecision(12)),
    );
    return [steps, 'The weights rise to 1, so they were read as running totals.'];
  }
  return [
    weights,
    `The weights add up to ${formatNumber(total, 3)}, not 1, so they are used as proportions.`,
  ];
}
