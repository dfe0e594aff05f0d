import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { attempt } from '../formats/bad-input';
import { readNumber } from '../formats/read-number';
import { showNumber } from '../formats/write-number';
import type { Setting } from './setting';

interface Props {
  readonly label: ComponentChildren;
  /** For screen readers, where the visible label is short or missing. */
  readonly name?: string;
  readonly text: string;
  /** Throws BadInput to refuse the text. */
  readonly onEnter: (text: string) => void;
}

/** A line of text that takes effect on Enter or on leaving it. Refused text stays, with the reason. */
export function Field({ label, name, text, onEnter }: Props): VNode {
  const id = useId();
  /** What is being typed, for as long as the value that it would replace stays the same. */
  const draft = useSignal<{ over: string; text: string; problem?: string | undefined }>();
  const typed = draft.value?.over === text ? draft.value : undefined;
  const enter = (entered: string): void => {
    const problem = attempt(() => onEnter(entered)).refusal;
    draft.value = problem ? { over: text, text: entered, problem } : undefined;
  };

  return (
    <>
      <label class="field">
        {label && <span>{label}</span>}
        <input
          type="text"
          spellcheck={false}
          autocapitalize="off"
          aria-label={name}
          aria-invalid={typed?.problem ? true : undefined}
          aria-describedby={typed?.problem && id}
          value={typed?.text ?? text}
          onInput={({ currentTarget }) =>
            (draft.value = { over: text, text: currentTarget.value, problem: typed?.problem })
          }
          onChange={({ currentTarget }) => enter(currentTarget.value)}
          onKeyDown={({ key }) => key === 'Escape' && (draft.value = undefined)}
        />
      </label>
      {typed?.problem && (
        <p id={id} class="field-problem" role="alert">
          {typed.problem}
        </p>
      )}
    </>
  );
}

interface NumberProps extends Pick<Props, 'label' | 'name'> {
  readonly value: Setting<number>;
  readonly least?: number;
}

export function NumberField({ value, least, ...names }: NumberProps): VNode {
  return (
    <Field
      {...names}
      text={showNumber(value.value)}
      onEnter={(text) => (value.value = readNumber(text, least))}
    />
  );
}
