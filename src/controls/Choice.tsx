import type { ComponentChildren, VNode } from 'preact';

export interface Option<T> {
  readonly value: T;
  readonly label: ComponentChildren;
}

interface Props<T> {
  readonly label: string;
  readonly options: readonly Option<T>[];
  readonly value: T;
  readonly onChoose: (value: T) => void;
}

/** Radio buttons in a row. Each figure's controls are a form, so the label can name the group. */
export function Choice<T>({ label, options, value, onChoose }: Props<T>): VNode {
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map((option, i) => (
        <label key={i}>
          <input
            type="radio"
            name={label}
            checked={option.value === value}
            onChange={() => onChoose(option.value)}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  );
}
