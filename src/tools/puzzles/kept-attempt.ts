import { computed, type ReadonlySignal } from '@preact/signals';
import { keepStored } from '../../state/keep-stored';
import type { Declaration } from '../../state/kinds';
import { createStore, type Store } from '../../state/store';
import { readHash } from '../../state/values';
import { workKey } from '../../state/work';

export interface KeptAttempt<D extends Declaration> extends Store<D> {
  /** Why parts of the stored attempt were left out. They stand until the first change. */
  readonly problems: ReadonlySignal<readonly string[]>;
}

/** A guess as it was left, or else as the link `first` has it. */
export function openAttempt<D extends Declaration>(
  id: string,
  keys: D,
  first = '',
): KeptAttempt<D> {
  return keepStored(workKey('attempt', id), (stored = first) => {
    const { values, problems } = readHash(keys, stored);
    const store = createStore(keys, values);
    return { ...store, problems: computed(() => (store.values.value === values ? problems : [])) };
  });
}
