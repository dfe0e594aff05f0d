import type { ComponentChildren, VNode } from 'preact';

interface Props {
  readonly class: string;
  readonly children: ComponentChildren;
}

/** Scopes the radio buttons in it. With this method, Enter sends it nowhere. */
export function Form(props: Props): VNode {
  return <form method="dialog" autocomplete="off" {...props} />;
}
