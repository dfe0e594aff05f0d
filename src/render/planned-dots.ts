import { dotsOfPlan, type Plan } from '../engine';
import type { Dots } from './dots';

/** Apart from `dots.ts`, since it brings in deep zoom, which no first figure needs. */
export function plannedDots(plan: Plan): Pick<Dots, 'source'> & { readonly plan: Plan } {
  return { plan, source: dotsOfPlan(plan) };
}
