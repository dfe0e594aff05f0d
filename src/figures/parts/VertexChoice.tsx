import type { VNode } from 'preact';
import { Chip } from '../../controls/Chip';
import { Choice } from '../../controls/Choice';

interface Props {
  readonly label: string;
  readonly vertex: number;
  readonly onChoose: (vertex: number) => void;
}

/** A, B or C. */
export function VertexChoice({ label, vertex, onChoose }: Props): VNode {
  const options = [0, 1, 2].map((value) => ({
    value,
    label: <Chip vertex={value} vertexCount={3} />,
  }));
  return <Choice label={label} options={options} value={vertex} onChoose={onChoose} />;
}
