import { dotsOfPlan, type Plan } from '../engine';
import type { Dots } from './dots';

/** Apart from `dots.ts`, since it brings in deep zoom, which no first figure needs. */
export function plannedDots(plan: Plan): Required<Pick<Dots, 'plan' | 'source'>> {
  return { plan, source: dotsOfPlan(plan) };
}
