/** What a control reads and sets: a signal, or anything else with a value. */
export interface Setting<T> {
  value: T;
}

/** For a value that is not a signal of its own, or whose change has more to do. */
export function setting<T>(value: T, set: (value: T) => void): Setting<T> {
  return {
    get value() {
      return value;
    },
    set value(next) {
      set(next);
    },
  };
}
