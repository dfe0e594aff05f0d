import { dotsOfPlan, type DotSource, type Plan } from '../engine';

export function plannedDots(plan: Plan): { plan: Plan; source: DotSource } {
  return { plan, source: dotsOfPlan(plan) };
}
