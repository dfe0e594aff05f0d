import * as say from '@words/map-table';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Chip } from '../../controls/Chip';
import { beyondDoubt, Field } from '../../controls/Field';
import type { AffineMap } from '../../engine';
import { readNumber } from '../../notation/read-number';
import { showNumber, tidy } from '../../notation/write-number';
import { letterOf } from '../../words/names';
import { COLUMNS, WEIGHT_COLUMN } from './table-cells';

interface Props {
  readonly row: number;
  readonly rows: number;
  /** None in the empty row. */
  readonly map: AffineMap | undefined;
  /** None unless weights are typed. The chance then stands in its place, faintly. */
  readonly weight: number | undefined;
  readonly chance: number | undefined;
  readonly isSelected: boolean;
  readonly onEnter: (column: number, value: number) => void;
  readonly onPaste: (column: number, event: ClipboardEvent) => void;
}

export function MapRow(props: Props): VNode {
  const { row, rows, map, weight, chance, isSelected, onEnter, onPaste } = props;
  const values = map ? [...map, weight] : [];
  const element = useRef<HTMLTableRowElement>(null);
  // A cell that is filled in just as the keyboard reaches it must still be typed over.
  useLayoutEffect(
    () => element.current!.querySelector<HTMLInputElement>('input:focus')?.select(),
    [map === undefined, weight === undefined],
  );
  const enter = (column: number, text: string): void => {
    if (text.trim() === '' && values[column] === undefined) return;
    onEnter(
      column,
      readNumber(beyondDoubt(text, 'decimal'), column === WEIGHT_COLUMN ? 0 : undefined),
    );
  };
  return (
    <tr ref={element} data-selected={isSelected || undefined}>
      <th scope="row">{map ? <Chip vertex={row} vertexCount={rows} /> : '+'}</th>
      {COLUMNS.map((name, column) => (
        <td key={name} onPaste={(event) => onPaste(column, event)}>
          <Field
            label={undefined}
            name={say.cell({ column: name, map: letterOf(row) })}
            text={values[column] === undefined ? '' : showNumber(values[column])}
            placeholder={
              column === WEIGHT_COLUMN && chance !== undefined
                ? showNumber(tidy(chance, 3))
                : undefined
            }
            onEnter={(text) => enter(column, text)}
          />
        </td>
      ))}
    </tr>
  );
}
