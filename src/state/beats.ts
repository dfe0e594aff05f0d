import { batch, type Signal } from '@preact/signals';

/**
 * Every signal that a beat or the reader may change. Previous puts them back, and an embed's
 * address holds them under these names, so the names never change.
 */
export type FigureState = Readonly<Record<string, Signal<unknown>>>;

/** What Next does in a figure, one beat at a time. */
export interface Beats {
  readonly state: FigureState;
  readonly play: readonly (() => void)[];
}

/** Each method returns false when there is no beat left in that direction. */
export class BeatHistory {
  private readonly snapshots: unknown[][] = [];

  next({ state, play }: Beats): boolean {
    const beat = play[this.snapshots.length];
    if (!beat) return false;
    this.snapshots.push(Object.values(state).map((signal) => signal.peek()));
    batch(beat);
    return true;
  }

  previous({ state }: Beats): boolean {
    const snapshot = this.snapshots.pop();
    if (!snapshot) return false;
    batch(() => Object.values(state).forEach((signal, i) => (signal.value = snapshot[i])));
    return true;
  }
}

/** Beats that set one signal to each of these values in turn. It is named `value`, unless `state` names it. */
export function stepThrough<T>(
  signal: Signal<T>,
  values: readonly T[],
  state: FigureState = { value: signal },
): Beats {
  return { state, play: values.map((value) => () => (signal.value = value)) };
}

export function repeat(times: number, beat: () => void): (() => void)[] {
  return Array.from({ length: times }, () => beat);
}
