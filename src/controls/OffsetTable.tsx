import type { VNode } from 'preact';
import { otherOffsets, type Offsets } from '../engine';

interface Props {
  readonly n: number;
  /** Row k holds the offsets forbidden after a move of offset k. Missing rows forbid nothing. */
  readonly rows: readonly Offsets[];
  readonly onChange: (rows: Offsets[]) => void;
}

export function OffsetTable({ n, rows, onChange }: Props): VNode {
  const offsets = otherOffsets([], n);
  const isForbidden = (previous: number, next: number): boolean =>
    rows[previous]?.includes(next) ?? false;
  const toggle = (row: number, column: number): void =>
    onChange(
      offsets.map((previous) =>
        offsets.filter(
          (next) => isForbidden(previous, next) !== (previous === row && next === column),
        ),
      ),
    );

  return (
    <div class="offset-table">
      <table>
        <caption>Rows: the previous offset. Columns: the next. × is forbidden.</caption>
        <thead>
          <tr>
            <td />
            {offsets.map((next) => (
              <th key={next} scope="col">
                {next}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {offsets.map((previous) => (
            <tr key={previous}>
              <th scope="row">{previous}</th>
              {offsets.map((next) => (
                <td key={next}>
                  <button
                    type="button"
                    aria-label={`After offset ${previous}, forbid offset ${next}`}
                    aria-pressed={isForbidden(previous, next)}
                    onClick={() => toggle(previous, next)}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
