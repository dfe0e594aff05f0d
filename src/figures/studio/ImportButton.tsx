import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Button } from '../../controls/Button';
import type { Studio } from '../../state/studio';
import { ImportDialog } from './ImportDialog';
import { openSetup } from './open-setup';

/** A file dropped anywhere on the page opens the dialog too. */
export function ImportButton({ studio }: { readonly studio: Studio }): VNode {
  const opened = useSignal<{ file?: File }>();
  useLayoutEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) opened.value = { file };
    };
    addEventListener('dragover', onDrag, listening);
    addEventListener('drop', onDrag, listening);
    return () => listening.abort();
  }, []);

  return (
    <>
      <Button onPress={() => (opened.value = {})}>Import</Button>
      {opened.value && (
        <ImportDialog
          dropped={opened.value.file}
          onLoad={(setup) => openSetup(studio, { setup, problems: [] })}
          onClose={() => (opened.value = undefined)}
        />
      )}
    </>
  );
}
