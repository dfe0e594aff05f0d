import * as say from '@words/known-rules';
import { forbidsAnything, type Rule } from '../../engine';
import type { PolygonDesign } from '../../model/setup';
import { reshape, vertexCountOf } from './edits';
import { offsetsOfRing, RINGS } from './rings';

export interface KnownRule {
  readonly id: string;
  readonly name: string;
  readonly rule: Rule;
}

/** The rules that books and the web show most. Those about places need vertices in one ring. */
export function knownRulesOf(design: PolygonDesign): KnownRule[] {
  const n = vertexCountOf(design);
  const isRing = !design.midpoints && !design.center;
  const neighbors = [1, n - 1];
  const farthest = [...new Set([Math.floor(n / 2), Math.ceil(n / 2)])];
  return [
    { id: 'any', name: say.any, rule: {} },
    { id: 'same', name: say.same, rule: { forbid: [[0]] } },
    isRing && { id: 'next', name: say.next, rule: { forbid: [[1]] } },
    // A triangle's farthest vertices are its neighbors.
    isRing &&
      n > 3 && {
        id: 'opposite',
        name: say.opposite({ count: farthest.length }),
        rule: { forbid: [farthest] },
      },
    isRing && { id: 'neighbor', name: say.neighbor, rule: { forbid: [neighbors] } },
    isRing && { id: 'repeat', name: say.afterRepeat, rule: { afterRepeat: neighbors } },
    { id: 'back', name: say.beforeLast, rule: { forbid: [[], [0]] } },
    isRing && { id: 'both', name: say.bothWays, rule: { forbid: [[1], [n - 1]] } },
  ].filter((known) => known !== false);
}

/** The one that a design plays, if it forbids nothing more. */
export function knownRuleOf(design: PolygonDesign): KnownRule | undefined {
  const { afterOffset = [], never = [], ...rings } = design.rule ?? {};
  if (forbidsAnything({ afterOffset, never })) return undefined;
  return knownRulesOf(design).find(({ rule }) => spelled(rule) === spelled(rings));
}

/** A known rule keeps its meaning, though "opposite" is another offset on another polygon. */
export function withCorners(design: PolygonDesign, corners: number): PolygonDesign {
  const reshaped = reshape(design, { corners });
  const id = knownRuleOf(design)?.id;
  const known = knownRulesOf(reshaped).find((other) => other.id === id);
  return known ? { ...reshaped, rule: known.rule } : reshaped;
}

function spelled(rule: Rule): string {
  return RINGS.map((from) => offsetsOfRing(rule, from).toSorted((a, b) => a - b)).join(';');
}
