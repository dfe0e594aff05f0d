import * as say from '@words/exhibits';
import { gameOfPolygon, type PolygonDesign } from '../model/setup';
import { showNumber } from '../notation/write-number';
import { formatSet } from '../words/rule-sentence';

/** A title for a game that has no name: "Square, forbid {1}". */
export function titleOf(design: PolygonDesign): string {
  const { corners, rule } = gameOfPolygon(design);
  const forbidden = rule.forbid?.[0] ?? [];
  const r = Number(design.r ?? 0.5);
  return say.polygonTitle({
    n: corners.length,
    details: forbidden.length === 0 ? 'r' : r === 0.5 ? 'rule' : 'both',
    forbidden: formatSet(forbidden).replaceAll(' ', '\u00a0'),
    r: showNumber(r),
  });
}

/** People's names. */
interface Credits {
  readonly credit?: string | undefined;
  readonly settingsFrom?: string | undefined;
  readonly ruleOfThumbFrom?: string | undefined;
}

export function creditOf({ credit, settingsFrom, ruleOfThumbFrom }: Credits): string | undefined {
  if (ruleOfThumbFrom) return say.ruleOfThumbFrom({ name: ruleOfThumbFrom });
  if (!settingsFrom) return credit;
  return credit
    ? say.authorAndSettings({ author: credit, name: settingsFrom })
    : say.settingsFrom({ name: settingsFrom });
}
