import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Design, Setup } from '../formats/setup';
import { linkTo } from '../formats/write-link';
import { useFigure, type FigureContext } from './figure-context';

/** Lets a board offer its game to the playground or the editor, under its figure. */
export function useOpenLink(design: Design | undefined, rest: Partial<Setup>): void {
  const { opened } = useFigure();
  useLayoutEffect(() => {
    if (design) opened.value = { ...rest, design };
  });
}

export function FigureLinks({ opened }: Pick<FigureContext, 'opened'>): VNode {
  const setup = opened.value;
  return (
    <p class="figure-links">
      {setup && <a href={linkTo(setup.design, setup)}>Open in the {setup.design.page}</a>}
    </p>
  );
}
