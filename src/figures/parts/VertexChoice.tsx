import type { VNode } from 'preact';
import { Chip } from '../../controls/Chip';
import { Choice } from '../../controls/Choice';

interface Props {
  readonly label: string;
  readonly vertex: number;
  readonly vertexCount?: number;
  readonly onChoose: (vertex: number) => void;
}

export function VertexChoice({ label, vertex, vertexCount = 3, onChoose }: Props): VNode {
  const options = Array.from({ length: vertexCount }, (_, value) => ({
    value,
    label: <Chip vertex={value} vertexCount={vertexCount} />,
  }));
  return <Choice label={label} options={options} value={vertex} onChoose={onChoose} />;
}
