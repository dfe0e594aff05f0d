import { expect, test } from 'vitest';
import { readLink } from '../../src/formats/restore';
import { frameAt, turnsOnTheWay } from '../../src/model/film';
import { withFrame } from '../../src/model/film-edits';
import { removeMap } from '../../src/tools/editor/edits';

test.each([
  ['360;0;0', [0, 0]],
  ['0;0;-720', [0, -720]],
])('with to-turn=%s, the maps that outlive A keep their own turns', (turns, left) => {
  const { design } = readLink('editor', `to-turn=${turns}`).setup;
  for (const ends of [
    [0, 1],
    [1, 0],
  ]) {
    const edited = ends.reduce(
      (film, end) => withFrame(film, end, removeMap(frameAt(film, end), 0)),
      design,
    );
    expect(turnsOnTheWay(edited)).toEqual(left);
  }
});
