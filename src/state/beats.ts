import { batch, type Signal } from '@preact/signals';

/** What Next does in a figure, one beat at a time. */
export interface Beats {
  /** Every signal that a beat may change. Previous puts them back. */
  readonly state: readonly Signal<unknown>[];
  readonly play: readonly (() => void)[];
}

/** Each method returns false when there is no beat left in that direction. */
export class BeatHistory {
  private readonly snapshots: unknown[][] = [];

  next({ state, play }: Beats): boolean {
    const beat = play[this.snapshots.length];
    if (!beat) return false;
    this.snapshots.push(state.map((signal) => signal.peek()));
    batch(beat);
    return true;
  }

  previous({ state }: Beats): boolean {
    const snapshot = this.snapshots.pop();
    if (!snapshot) return false;
    batch(() => state.forEach((signal, i) => (signal.value = snapshot[i])));
    return true;
  }
}

/** Beats that set one signal to each of these values in turn. */
export function stepThrough<T>(signal: Signal<T>, values: readonly T[]): Beats {
  return { state: [signal], play: values.map((value) => () => (signal.value = value)) };
}

export function repeat(times: number, beat: () => void): (() => void)[] {
  return Array.from({ length: times }, () => beat);
}
