import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { Fold } from '../../controls/Fold';
import type { Shown } from '../../render/poster';
import type { Studio } from '../../state/studio';
import { ExportPanel } from './ExportPanel';
import { LookPanel } from './LookPanel';
import { SavesPanel } from './SavesPanel';

interface Props {
  readonly studio: Studio;
  readonly shown: ReadonlySignal<Shown | undefined>;
  /** Further things to download. */
  readonly children?: ComponentChildren;
}

/** The end of the panel, which is the same in the playground and the editor. */
export function SharedFolds({ studio, shown, children }: Props): VNode {
  return (
    <>
      <Fold title="Color and rolls">
        <LookPanel studio={studio} />
      </Fold>
      <Fold title="Save and open">
        <SavesPanel studio={studio} />
      </Fold>
      <Fold title="Export">
        <ExportPanel studio={studio} shown={shown} />
        {children}
      </Fold>
    </>
  );
}
