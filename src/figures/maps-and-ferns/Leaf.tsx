import type { VNode } from 'preact';
import { HandsOn } from './HandsOn';
import { LEAF } from './systems';

const EXAMPLES = [
  { label: 'Bend the tip', map: [0.67, 0.14, -0.14, 0.67, 0.165, 0.39] },
  { label: 'Make it slim', map: [0.45, 0, 0, 0.75, 0.275, 0.25] },
] as const;

export function Leaf(): VNode {
  return (
    <HandsOn name="leaf" first={LEAF} actions={['stretch', 'turn', 'shear']} examples={EXAMPLES} />
  );
}
