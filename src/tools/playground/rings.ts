// A ring is known by the vertex that it counts from: how many moves back, or 0 for a repeated one.
import { range } from 'd3-array';
import { LIMITS, type Offsets, type Rule } from '../../engine';

export const AFTER_REPEAT = 0;
export const FROM_LAST = 1;

const MOVES_BACK = range(FROM_LAST, LIMITS.memory + 1);

export const RINGS = [...MOVES_BACK, AFTER_REPEAT];

export function offsetsOfRing(rule: Rule, from: number): Offsets {
  return (from === AFTER_REPEAT ? rule.afterRepeat : rule.forbid?.[from - 1]) ?? [];
}

export function withRing(rule: Rule, from: number, offsets: Offsets): Rule {
  if (from === AFTER_REPEAT) return { ...rule, afterRepeat: offsets };
  const forbid = MOVES_BACK.map((back) => (back === from ? offsets : offsetsOfRing(rule, back)));
  return { ...rule, forbid };
}
