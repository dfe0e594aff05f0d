import { expect, test } from 'vitest';
import { stepsOf } from '../../src/lesson/outline';

test('stepsOf lists the anchors of steps, and of nothing else', () => {
  const source = '<Step id="one" title="A"><Term id="r" /></Step>\n<Step\n  title="B"\n  id="two">';
  expect(stepsOf(source)).toEqual(['one', 'two']);
});

test.each([
  ['<Step id="a"><Step id="a">', 'already in use'],
  ['<Step id="questions">', 'already in use'],
  ['<Step id="Two words">', 'only a-z'],
])('stepsOf(%j) names the fault', (source, message) => {
  expect(() => stepsOf(source)).toThrow(message);
});
