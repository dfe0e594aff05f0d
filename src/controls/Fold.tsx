import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';

interface Props {
  readonly title: string;
  readonly isOpenAtFirst?: boolean;
  readonly children: ComponentChildren;
}

/** Controls that are folded away, and cost nothing, until they are wanted. */
export function Fold({ title, isOpenAtFirst = false, children }: Props): VNode {
  const isOpen = useSignal(isOpenAtFirst);
  return (
    <details
      class="panel-fold"
      open={isOpen.value}
      onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}
    >
      <summary>{title}</summary>
      {isOpen.value && <div class="stack">{children}</div>}
    </details>
  );
}
