import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button';
import { writeSaved } from '../../formats/saved-file';
import { download, fileNameOf } from '../../state/download';
import { addSave, listSaves, STORAGE_REFUSED, type Save } from '../../state/saves';
import { forget } from '../../state/storage';
import type { Notice, Studio } from '../../state/studio';
import { useOnce } from '../../state/use-once';
import { openSetup } from './open-setup';

export function SavesPanel({ studio }: { readonly studio: Studio }): VNode {
  const saves = useSignal(useOnce(listSaves));
  const typedName = useSignal('');
  const notice = useSignal<Notice>();
  const deleted = useSignal<Save>();
  const undo = useRef<HTMLDivElement>(null);
  // The button that had the focus has gone with its save.
  useLayoutEffect(() => undo.current?.querySelector('button')!.focus(), [deleted.value]);
  const name = (): string => typedName.value.trim() || 'Untitled';

  const add = (wanted: string, text: string): void => {
    const given = addSave(wanted, text);
    notice.value = { text: given ? `Saved as “${given}”.` : STORAGE_REFUSED, isProblem: !given };
    if (given) deleted.value = undefined;
    saves.value = listSaves();
  };
  const remove = (save: Save): void => {
    forget(save.key);
    deleted.value = save;
    notice.value = { text: `Deleted “${save.name}”.`, isProblem: false };
    saves.value = listSaves();
  };

  return (
    <>
      <label class="field wide">
        <span>Name</span>
        <input
          value={typedName}
          maxLength={80}
          placeholder="Untitled"
          onInput={({ currentTarget }) => (typedName.value = currentTarget.value)}
        />
      </label>
      <div class="control-row">
        <Button onPress={() => add(name(), writeSaved(studio.setup.value, name()))}>
          Save in browser
        </Button>
        <Button
          onPress={() =>
            download(`${fileNameOf(name())}.json`, writeSaved(studio.setup.value, name()))
          }
        >
          Download file
        </Button>
      </div>
      <p role="status">{notice.value?.isProblem === false && notice.value.text}</p>
      {notice.value?.isProblem && <p role="alert">{notice.value.text}</p>}
      {deleted.value && (
        <div ref={undo}>
          <Button onPress={() => add(deleted.value!.name, deleted.value!.text)}>
            Bring it back
          </Button>
        </div>
      )}
      <ul class="saves">
        {saves.value.map((save) => (
          <li key={save.key}>
            <span>
              {save.name} <small>{save.saved?.setup.design.page ?? save.problem}</small>
            </span>
            {save.saved ? (
              <Button label={`Open ${save.name}`} onPress={() => openSetup(studio, save.saved!)}>
                Open
              </Button>
            ) : (
              <Button
                label={`Download ${save.name}`}
                onPress={() => download(`${fileNameOf(save.name)}.json`, save.text)}
              >
                Download
              </Button>
            )}
            <Button label={`Delete ${save.name}`} onPress={() => remove(save)}>
              Delete
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}
