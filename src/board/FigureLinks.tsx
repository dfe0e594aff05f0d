import { signal, useSignal } from '@preact/signals';
import * as say from '@words/board';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { linkTo } from '../formats/write-link';
import { useFigure, type FigureContext, type Opened } from './figure-context';
import './FigureLinks.css';

/** It arrives once a figure has a game to offer, so that no first roll waits for it. */
const linkWriter = signal<typeof linkTo>();

/** Draws nothing. It offers a board's game to the playground or the editor, under its figure. */
export function OpenLink(setup: Opened): null {
  const { opened } = useFigure();
  useLayoutEffect(() => {
    opened.value = setup;
  });
  useLayoutEffect(() => {
    void import('../formats/write-link').then(({ linkTo }) => (linkWriter.value = linkTo));
  }, []);
  return null;
}

interface Props extends Pick<FigureContext, 'opened'> {
  readonly hasEmbed: boolean;
}

export function FigureLinks({ hasEmbed, opened }: Props): VNode {
  const setup = opened.value;
  const address = setup && linkWriter.value?.(setup.design, setup);
  const dialog = useSignal<VNode>();
  // Loaded on demand, to keep it out of every lesson's weight.
  const embed = async (): Promise<void> => {
    const { EmbedDialog } = await import('./EmbedDialog');
    dialog.value = <EmbedDialog onClose={() => (dialog.value = undefined)} />;
  };
  return (
    <div class="figure-links">
      {address && <a href={address}>{say.openIn(setup.design)}</a>}
      {hasEmbed && (
        <button type="button" tabIndex={0} onClick={() => void embed()}>
          {say.embed}
        </button>
      )}
      {dialog.value}
    </div>
  );
}
