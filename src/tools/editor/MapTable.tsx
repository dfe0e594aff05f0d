import { useSignal } from '@preact/signals';
import * as say from '@words/map-table';
import { range } from 'd3-array';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Marked } from '../../controls/Marked';
import { Outcome, type Notice } from '../../controls/Outcome';
import { UNTRANSLATED } from '../../controls/Sentence';
import { LIMITS } from '../../engine';
import { attempt } from '../../notation/bad-input';
import { ImportDialog } from '../studio/ImportDialog';
import { chancesOf } from './edits';
import type { PanelProps } from './tools';
import { COLUMNS, withBlock, type Cell } from './table-cells';
import { MapRow } from './MapRow';
import { isForOneCell, paste, pasteSetup, type Pasted } from './table-paste';
import './MapTable.css';

/** All maps as a book prints them, and an empty row for the next. */
export function MapTable({ design, tools, onEdit }: PanelProps): VNode {
  const { maps, weights } = design;
  const notice = useSignal<Notice & { readonly about: string }>();
  /** A paste that can be read in several ways. */
  const doubtful = useSignal<{ text: string; at: Cell }>();
  const chances = chancesOf(design);

  const take = (read: () => Pasted | undefined): void => {
    const { value: pasted, refusal } = attempt(read);
    const text = refusal ?? pasted?.note;
    const about = (pasted?.design ?? design).maps.join();
    notice.value = text ? { text, isProblem: !pasted, about } : undefined;
    if (pasted) onEdit(pasted.design);
  };
  const onPaste = (at: Cell, event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (isForOneCell(text)) return;
    event.preventDefault();
    take(() => {
      const pasted = paste(design, at, text);
      if (!pasted) doubtful.value = { text, at };
      return pasted;
    });
  };
  const clear = (): void => onEdit({ ...design, maps: [], weights: 'area', rule: {} });
  const asked = doubtful.value;

  return (
    <>
      <div class="map-table">
        <table aria-label={say.table} onKeyDown={moveAlongColumn}>
          <thead>
            <tr {...UNTRANSLATED}>
              <td />
              {COLUMNS.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {range(Math.min(maps.length + 1, LIMITS.maps)).map((row) => (
              <MapRow
                key={row}
                row={row}
                rows={maps.length}
                map={maps[row]}
                weight={typeof weights === 'string' ? undefined : weights[row]}
                chance={chances[row]}
                isSelected={row === tools.selected.value}
                onEnter={(column, value) => onEdit(withBlock(design, { row, column }, [[value]]))}
                onPaste={(column, event) => onPaste({ row, column }, event)}
              />
            ))}
          </tbody>
        </table>
      </div>
      <div class="table-foot">
        <p class="hint">
          <Marked
            text={say.howTo}
            tags={{ math: (text) => <span {...UNTRANSLATED}>{text}</span> }}
          />
        </p>
        <Button isUnavailable={maps.length === 0} onPress={clear}>
          {say.clear}
        </Button>
      </div>
      <Outcome notice={notice.value?.about === maps.join() ? notice.value : undefined} />
      {asked && (
        <ImportDialog
          pasted={asked.text}
          onLoad={(setup) => take(() => pasteSetup(design, asked.at, setup))}
          onClose={() => (doubtful.value = undefined)}
        />
      )}
    </>
  );
}

function moveAlongColumn(event: KeyboardEvent): void {
  const rows = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!rows) return;
  const fields = [...(event.currentTarget as Element).querySelectorAll('input')];
  const next = fields[fields.indexOf(event.target as HTMLInputElement) + rows * COLUMNS.length];
  event.preventDefault();
  next?.focus();
  next?.select();
}
