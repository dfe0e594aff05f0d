import type { VNode } from 'preact';
import { Choice } from '../../controls/Choice';
import { capitalize, polygonName } from '../../words/names';

interface Props {
  readonly n: number;
  readonly among?: readonly number[];
  readonly onChoose: (n: number) => void;
}

export function PolygonChoice({ n, among = [3, 4, 5, 6], onChoose }: Props): VNode {
  const options = among.map((value) => ({ value, label: capitalize(polygonName(value)) }));
  return <Choice label="Board" options={options} value={n} onChoose={onChoose} />;
}
