import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isPrinting } from '../platform/printing';

/** A layer that is slow to lay out appears a frame late, so that the click that brought it is answered first. */
export function NextFrame({ children }: { readonly children: ComponentChildren }): VNode {
  const [isDue, setIsDue] = useState(import.meta.env.SSR);
  useEffect(() => setIsDue(true), []);
  return <>{(isDue || isPrinting.value) && children}</>;
}
