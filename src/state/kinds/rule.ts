import type { Offsets, Rolls } from '../../engine';
import { readOffsets } from '../../notation/read-offsets';
import { readRuns, writeRuns } from '../../notation/read-runs';
import { kindOf, type TextKind } from './kind';

/** Written 0,1. Where the corners can change, `n` is the most that there may be. */
export function offsets(n: number, first: Offsets = []): TextKind<Offsets> {
  return kindOf({ parse: (text) => readOffsets(text, n), print: (set) => set.join() }, first);
}

/** Forbidden runs, written AD,BBC. */
export function runs(n: number, first: readonly Rolls[] = []): TextKind<readonly Rolls[]> {
  return kindOf<readonly Rolls[]>({ parse: (text) => readRuns(text, n), print: writeRuns }, first);
}
