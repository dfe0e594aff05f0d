import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { attempt } from '../../formats/bad-input';
import {
  writeFractint,
  writeTable,
  writeThreePoints,
  type Exported,
} from '../../formats/export-maps';
import type { MapDesign } from '../../formats/setup';
import { download } from '../../state/download';

const FORMATS: { label: string; file: string; write: (design: MapDesign) => Exported }[] = [
  { label: 'Three-point JSON', file: 'maps.json', write: writeThreePoints },
  {
    label: 'Fractint .ifs',
    file: 'maps.ifs',
    write: writeFractint,
  },
  { label: 'Maps as CSV', file: 'maps.csv', write: writeTable },
];

export function MapDownloads({ design }: { readonly design: MapDesign }): VNode {
  const note = useSignal('');
  const problem = useSignal<string>();
  const save = ({ file, write }: (typeof FORMATS)[number]): void => {
    note.value = '';
    problem.value = attempt(() => {
      const exported = write(design);
      download(file, exported.text);
      note.value = exported.note;
    }).refusal;
  };
  return (
    <>
      <div class="control-row">
        {FORMATS.map((format) => (
          <Button
            key={format.file}
            isUnavailable={design.maps.length === 0}
            onPress={() => save(format)}
          >
            {format.label}
          </Button>
        ))}
      </div>
      <p role="status">{note}</p>
      {problem.value && <p role="alert">{problem.value}</p>}
    </>
  );
}
