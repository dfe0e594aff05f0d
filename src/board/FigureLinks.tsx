import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { linkTo } from '../formats/write-link';
import { useFigure, type FigureContext, type Opened } from './figure-context';

/** Draws nothing. It offers a board's game to the playground or the editor, under its figure. */
export function OpenLink(setup: Opened): null {
  const { opened } = useFigure();
  useLayoutEffect(() => {
    opened.value = setup;
  });
  return null;
}

export function FigureLinks({ opened }: Pick<FigureContext, 'opened'>): VNode {
  const setup = opened.value;
  return (
    <p class="figure-links">
      {setup && <a href={linkTo(setup.design, setup)}>Open in the {setup.design.page}</a>}
    </p>
  );
}
