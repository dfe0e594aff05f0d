import { expect, test } from 'vitest';
import { readLink } from '../../src/formats/restore';
import { describeChanges } from '../../src/tools/studio/film-changes';

test.each([
  ['playground', 'n=4&r=0.5&to-r=0.5', 'Nothing changes in the film yet.'],
  ['playground', 'n=4&r=0.45&to-r=0.3', 'In the film, r goes from 0.45 to 0.3.'],
  ['playground', 'n=3&to-r=0.5;0.4;0.5&to-turn=360;0;90', 'The step sizes change. 2 copies turn.'],
  ['playground', 'n=3&to-weights=1;2;3', 'The chances change.'],
  ['editor', 'maps=0.5,0,0,0.5,0,0&to-maps=0.5,0,0,0.5,0.5,0', '1 map changes.'],
])('the %s film %s says what changes', (page, link, words) => {
  expect(describeChanges(readLink(page, link).setup.design).replace(/\s/g, ' ')).toBe(words);
});
