import * as say from '@words/slips';
import type { SlipName } from '../../tasks/slips';

const WORDS: Readonly<Partial<Record<SlipName, string>>> = {
  other: say.other,
  'from-start': say.fromStart,
  'r-for-jump': say.rForJump,
  'too-few-jumps': say.tooFewJumps,
  forward: say.forward,
  reversed: say.reversed,
  clockwise: say.clockwise,
  'no-copies': say.noCopies,
  'on-vertex': say.onVertex,
  'missed-turn': say.missedTurn,
  'missed-flip': say.missedFlip,
  'missed-shear': say.missedShear,
  'width-for-area': say.widthForArea,
  divided: say.divided,
  miscounted: say.miscounted,
  mirror: say.mirror,
  'allowed-for-forbidden': say.allowedForForbidden,
  shifted: say.shifted,
  complement: say.complement,
  'pointing-down': say.pointingDown,
  'pattern-once': say.patternOnce,
  'took-turns': say.tookTurns,
  'added-chances': say.addedChances,
  'fair-die': say.fairDie,
  'last-roll-only': say.lastRollOnly,
  'short-die': say.shortDie,
  'negative-remainder': say.negativeRemainder,
  'last-not-kept': say.lastNotKept,
  'new-x': say.newX,
  'left-bare': say.leftBare,
  'stuck-out': say.stuckOut,
};

/** A record from a later release may name a slip that this one has no words for. */
export function describeSlip(name: string): string {
  return Object.hasOwn(WORDS, name) ? WORDS[name as SlipName]! : say.unknown({ name });
}
