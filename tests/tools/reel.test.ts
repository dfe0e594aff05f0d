import { beforeEach, expect, test, vi } from 'vitest';
import { mapOfParts, partsOf } from '../../src/engine';
import { readLink } from '../../src/formats/restore';
import { writeLink } from '../../src/formats/write-link';
import { turnsOnTheWay } from '../../src/model/film';
import { withFilm, withTurns } from '../../src/model/film-edits';
import { runFilm } from '../../src/tools/studio/film-clock';
import { describeFault } from '../../src/tools/studio/film-words';
import { createStudio } from '../../src/tools/studio/studio';

const open = (link, page = 'playground') => createStudio(readLink(page, link).setup);
const linkOf = (studio) => writeLink(studio.setup.value);
const edit = (studio, change) => {
  studio.edit({ ...studio.design.value, ...change });
  studio.history.checkpoint();
};

beforeEach(() => vi.stubGlobal('matchMedia', () => ({ matches: true })));

test('an edit goes to the frame that was shown last, and brings the board back to it', () => {
  const studio = open('to-turn=90');
  studio.reel.seek(1);
  studio.reel.seek(0.3);
  expect(studio.reel.moment.value.turn).toBe(27);
  edit(studio, { r: 0.4 });
  expect([linkOf(studio), studio.reel.time.value]).toEqual(['n=3&r=0.5&to-r=0.4&to-turn=90', 1]);
});

test('a rule goes to both frames', () => {
  const studio = open('n=4&to-r=0.4');
  studio.reel.seek(1);
  edit(studio, { rule: { forbid: [[0]] } });
  expect(linkOf(studio)).toBe('n=4&r=0.5&forbid=0&to-r=0.4');
});

test('looking is no change, and Undo returns to the frame that it changes', () => {
  const studio = open('to-r=0.4');
  studio.reel.seek(1);
  studio.history.checkpoint();
  expect(studio.history.canUndo.value).toBe(false);
  edit(studio, { r: 0.3 });
  studio.reel.seek(0);
  studio.reel.setRolling(true);
  studio.reel.advance(0.5);
  studio.history.undo();
  expect([linkOf(studio), studio.reel.time.value, studio.reel.isRolling.value]).toEqual([
    'n=3&r=0.5&to-r=0.4',
    1,
    false,
  ]);
});

test('a copy that is turned a quarter at a time keeps count', () => {
  const studio = open('', 'editor');
  studio.editFilm(withFilm(studio.design.value));
  studio.reel.seek(1);
  const seen = [1, 2, 3, 4, 5].map(() => {
    const { maps } = studio.design.value;
    const parts = partsOf(maps[1]);
    edit(studio, { maps: maps.with(1, mapOfParts({ ...parts, turn: parts.turn - 90 })) });
    return Math.round(turnsOnTheWay(readLink('editor', linkOf(studio)).setup.design)[1]);
  });
  expect(seen).toEqual([-90, -180, -270, -360, -450]);
});

test.each([180, -180, 360, 540, -725, 12.5])(
  'a typed turn of %d° is the turn on the way',
  (turn) => {
    for (const studio of [open('turn=20&to-r=0.4'), open('to-turn=100', 'editor')]) {
      studio.editFilm(withTurns(studio.setup.value.design, [turn, 0, 0]));
      const { design } = readLink(studio.design.value.page, linkOf(studio)).setup;
      expect(turnsOnTheWay(design)).toEqual([turn, 0, 0].map((each) => expect.closeTo(each, 5)));
    }
  },
);

test.each([
  ['to-n=4', 'the first has 3 vertices, and the last has 4'],
  ['r=2&to-r=0.5', 'its first frame has no picture'],
  ['r=4;0.01;1&to-r=0.01;4;1', 'of the way the dot flies off'],
])('the film %s is refused with "%s"', (link, reason) => {
  expect(describeFault(open(link).reel)).toContain(reason);
});

test.each([
  [{ loops: true, isRound: true }, [0, 0.25, 0.5, 0.75, 0, 0.25, 0.5]],
  [{ loops: true, isRound: false }, [0, 0.146, 0.5, 0.854, 1, 0.854, 0.5]],
  [{ loops: false, isRound: true }, [0, 0.25, 0.5, 0.75, 1]],
])('runFilm with %j passes through %j', (timing, times) => {
  const [waiting, seen] = [[], []];
  vi.stubGlobal('requestAnimationFrame', (tick) => waiting.push(tick));
  runFilm(0, { seconds: 1, ...timing }, (time) => seen.push(time));
  for (let now = 0; now <= 1500; now += 250) waiting.shift()?.(now);
  expect(seen).toEqual(times.map((time) => expect.closeTo(time, 2)));
});
