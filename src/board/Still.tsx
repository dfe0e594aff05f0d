import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { CurrentFigure } from './figure-context';
import { useFigureContext } from './use-figure-context';

interface Props {
  readonly name: string;
  /** Called only once the figure has come into view, so a long list of stills costs little. */
  readonly children: () => ComponentChildren;
}

/** A figure with no controls. The text around it must say what it shows. */
export function Still({ name, children }: Props): VNode {
  const element = useRef<HTMLElement>(null);
  const context = useFigureContext(element);
  const wasSeen = useRef(false);
  wasSeen.current ||= context.isOnScreen.value;
  return (
    <figure
      ref={element}
      class="still"
      data-figure={name}
      data-dots={context.drawn}
      aria-busy={context.isBusy}
    >
      <CurrentFigure.Provider value={context}>
        {wasSeen.current && children()}
      </CurrentFigure.Provider>
    </figure>
  );
}
