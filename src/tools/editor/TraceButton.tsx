import { useSignal } from '@preact/signals';
import * as say from '@words/trace';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { useListener } from '../../hooks/use-listener';
import type { Photo } from './photo';
import { TraceDialog } from './TraceDialog';

/** An image that is dropped anywhere on the page is traced too. */
export function TraceButton({ onChoose }: { readonly onChoose: (photo: Photo) => void }): VNode {
  const opened = useSignal<{ file?: File }>();
  useListener(
    ['drop'],
    (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file?.type.startsWith('image/')) return;
      event.preventDefault();
      // Import listens further out, and would take it for text.
      event.stopPropagation();
      opened.value = { file };
    },
    { current: document.documentElement },
  );

  return (
    <>
      <Button onPress={() => (opened.value = {})}>{say.title}</Button>
      {opened.value && (
        <TraceDialog
          dropped={opened.value.file}
          onChoose={onChoose}
          onClose={() => (opened.value = undefined)}
        />
      )}
    </>
  );
}
