import * as film from '@words/film';
import * as exporting from '@words/studio-export';
import * as look from '@words/studio-look';
import * as saves from '@words/studio-saves';
import type { ComponentChildren, VNode } from 'preact';
import { Fold } from '../../controls/Fold';
import type { Studio } from './studio';
import { CodeButton } from './CodeButton';
import { ExportPanel } from './ExportPanel';
import { FilmPanel } from './FilmPanel';
import { LookPanel } from './LookPanel';
import { SavesPanel } from './SavesPanel';

interface Props {
  readonly studio: Studio;
  /** Further things to download. */
  readonly children?: ComponentChildren;
}

/** The end of the panel, which is the same in the playground and the editor. */
export function SharedFolds({ studio, children }: Props): VNode {
  return (
    <>
      <Fold title={film.title}>
        <FilmPanel studio={studio} />
      </Fold>
      <Fold title={look.title}>
        <LookPanel studio={studio} />
      </Fold>
      <Fold title={saves.title}>
        <SavesPanel studio={studio} />
      </Fold>
      <Fold title={exporting.title}>
        <ExportPanel studio={studio} />
        {children}
      </Fold>
      <CodeButton studio={studio} />
    </>
  );
}
