import { batch, useComputed, useSignal } from '@preact/signals';
import * as say from '@words/studio-import';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Still } from '../../board/Still';
import { Button } from '../../controls/Button';
import { Dialog } from '../../controls/Dialog';
import { attempt } from '../../notation/bad-input';
import { checkSize, decodeText, readImport, type Candidate } from '../../formats/import';
import type { MapDesign, Setup } from '../../model/setup';
import { describeMap } from '../../words/maps-sentence';
import { SetupPicture } from '../../board/boards/SetupPicture';
import './ImportDialog.css';

interface Props {
  readonly dropped?: File | undefined;
  /** Text to begin with. */
  readonly pasted?: string;
  readonly onLoad: (setup: Setup) => void;
  readonly onClose: () => void;
}

export function ImportDialog({ dropped, pasted = '', onLoad, onClose }: Props): VNode {
  const text = useSignal(pasted);
  const fileProblem = useSignal<string>();
  const picked = useSignal<Candidate>();
  const { value: found, refusal: textProblem } = useComputed(() =>
    attempt(() => (text.value === '' ? undefined : readImport(text.value))),
  ).value;
  const candidates = found?.candidates ?? [];
  const chosen =
    candidates.find((candidate) => candidate === picked.value) ??
    candidates.find(({ setup }) => setup);
  const enter = (next: string, refusal?: string): void =>
    batch(() => {
      text.value = next;
      fileProblem.value = refusal;
    });
  const open = (file: File | undefined): void =>
    void (file && readFile(file).then((read) => enter(read.text, read.problem)));
  useLayoutEffect(() => open(dropped), [dropped]);
  const refusal =
    fileProblem.value ??
    textProblem ??
    (found && !chosen ? candidates[0]?.notes.join(' ') : undefined);

  return (
    <Dialog
      title={say.title}
      closeLabel={say.cancel}
      onClose={onClose}
      actions={(close) => (
        <Button
          isPrimary
          isUnavailable={!chosen}
          onPress={() => {
            onLoad(chosen!.setup!);
            close();
          }}
        >
          {say.load}
        </Button>
      )}
    >
      <label class="stack">
        {say.paste}
        <textarea
          rows={4}
          wrap="off"
          spellcheck={false}
          value={text.value}
          onInput={({ currentTarget }) => enter(currentTarget.value)}
        />
      </label>
      <label class="control-row">
        {say.chooseFile}
        <input type="file" onChange={({ currentTarget }) => open(currentTarget.files?.[0])} />
      </label>
      {refusal && <p role="alert">{refusal}</p>}
      <div role="status" class="stack">
        {chosen && chosen.notes.length > 0 && (
          <div class="notice import-notes">
            {chosen.notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </div>
        )}
        {chosen && candidates.length > 1 && <p>{found?.question}</p>}
      </div>
      <ul class="cards small">
        {candidates.map((candidate, i) => (
          <li key={i}>
            <label>
              {candidate.setup && (
                <Still name="preview">{() => <SetupPicture setup={candidate.setup!} />}</Still>
              )}
              <b>
                <input
                  type="radio"
                  tabIndex={0}
                  name="candidate"
                  disabled={!candidate.setup}
                  checked={candidate === chosen}
                  onChange={() => (picked.value = candidate)}
                />{' '}
                {candidate.name}
              </b>
              {summaryOf(candidate)}
              {candidate.setup?.design.page === 'editor' && (
                <span class="visually-hidden">{describeFirstMaps(candidate.setup.design)}</span>
              )}
            </label>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

function describeFirstMaps({ maps, frame }: MapDesign): string {
  return maps
    .slice(0, 2)
    .map((map, index) => describeMap(map, index, frame))
    .join(' ');
}

function summaryOf({ setup, notes }: Candidate): string {
  if (!setup) return notes.join(' ');
  return setup.design.page === 'editor'
    ? say.foundMaps({ maps: setup.design.maps.length, notes: notes.length })
    : say.foundGame({ notes: notes.length });
}

async function readFile(file: File): Promise<{ text: string; problem: string | undefined }> {
  const tooLarge = attempt(() => checkSize(file.size)).refusal;
  const bytes = tooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return { text: '', problem: tooLarge ?? say.notOpened };
  const { value: text = '', refusal } = attempt(() => decodeText(new Uint8Array(bytes)));
  return { text, problem: refusal ?? (text === '' ? say.emptyFile : undefined) };
}
