import type { VNode } from 'preact';
import { ExamplesFigure } from '../parts/ExamplesFigure';
import { ruleExample } from './rule-example';

const EXAMPLES = [
  ruleExample(
    'Not the opposite',
    4,
    [2],
    'A square with a large square hole in its middle, and smaller ones all around it.',
  ),
  ruleExample('Not one neighbor', 4, [1], 'A lace in the shape of a pinwheel.'),
  ruleExample('Neither neighbor', 4, [1, 3], 'A single diagonal of the square.'),
];

export function ThreeRules(): VNode {
  return <ExamplesFigure name="three-rules" examples={EXAMPLES} hasNewRolls />;
}
