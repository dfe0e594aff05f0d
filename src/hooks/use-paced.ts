import { useSignal, useSignalEffect, type ReadonlySignal } from '@preact/signals';
import { useRef } from 'preact/hooks';

/** Milliseconds. Numbers that change faster than this cannot be read anyway. */
const INTERVAL = 200;

/** Follows a signal at once, but only a few times a second while a drag needs every frame. */
export function usePaced<T>(source: ReadonlySignal<T>, isDragging: ReadonlySignal<boolean>): T {
  const paced = useSignal(source.peek());
  const updatedAt = useRef(0);
  useSignalEffect(() => {
    const { value } = source;
    const update = (): void => {
      updatedAt.current = performance.now();
      paced.value = value;
    };
    const wait = isDragging.value ? updatedAt.current + INTERVAL - performance.now() : 0;
    if (wait <= 0) update();
    const timer = wait > 0 ? setTimeout(update, wait) : undefined;
    return () => clearTimeout(timer);
  });
  // The copy is a frame behind, and a quick typist's next number must build on the last.
  return isDragging.value ? paced.value : source.value;
}
