import type { VNode } from 'preact';

interface Props {
  readonly label: string;
  readonly options: readonly string[];
  /** An index into the options. */
  readonly chosen: number;
  /** Leaves the label to screen readers. */
  readonly isNarrow?: boolean;
  readonly onChoose: (index: number) => void;
}

/** For more options than fit in a row. */
export function Select({ label, options, chosen, onChoose, isNarrow }: Props): VNode {
  return (
    <label class={isNarrow ? 'field narrow' : 'field wide'}>
      {!isNarrow && <span>{label}</span>}
      <select
        aria-label={label}
        value={chosen}
        onChange={({ currentTarget }) => onChoose(currentTarget.selectedIndex)}
      >
        {options.map((option, i) => (
          <option key={i} value={i}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}
