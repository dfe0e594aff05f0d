import { useSignal } from '@preact/signals';
import * as say from '@words/controls';
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { attempt, BadInput } from '../notation/bad-input';
import { doubtAbout, readNumber, readWhole } from '../notation/read-number';
import { showNumber } from '../notation/write-number';
import { formatNumber } from '../words/numbers';
import type { Setting } from '../state/setting';
import './Field.css';

interface Props {
  readonly label: ComponentChildren;
  /** For screen readers, where the visible label is short or missing. */
  readonly name?: string;
  readonly text: string;
  readonly placeholder?: string | undefined;
  /** Throws BadInput to refuse the text. */
  readonly onEnter: (text: string) => void;
}

/** A line of text that takes effect on Enter or on leaving it. Refused text stays, with the reason. */
export function Field({ label, name, text, placeholder, onEnter }: Props): VNode {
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
          placeholder={placeholder}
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
  /** It stands for several values that differ, so it shows none of them. */
  readonly isMixed?: boolean;
}

export function NumberField({ value, least, isMixed, ...names }: NumberProps): VNode {
  return (
    <Field
      {...names}
      text={isMixed ? '' : showNumber(value.value)}
      placeholder={isMixed ? say.mixed : undefined}
      onEnter={(text) => (value.value = readNumber(beyondDoubt(text, 'decimal'), least))}
    />
  );
}

interface WholeProps extends Omit<NumberProps, 'isMixed'> {
  readonly most: number;
  readonly show?: (value: number) => string;
}

export function WholeField({
  value,
  least = 0,
  most,
  show = formatNumber,
  ...names
}: WholeProps): VNode {
  return (
    <Field
      {...names}
      text={show(value.value)}
      onEnter={(text) => (value.value = readWhole(beyondDoubt(text, 'whole'), least, most))}
    />
  );
}

/** Refuses a number that has two readings. */
export function beyondDoubt(text: string, kind: 'decimal' | 'whole'): string {
  const doubt = doubtAbout(text, kind);
  if (doubt) throw new BadInput(say.chooseReading({ doubt }));
  return text;
}
