import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { boundsOf, dotsOf, listDots, mapsOf, OPENING_ROLLS } from '../../src/engine';
import { readOurs } from '../../src/formats/import/ours';
import { readLink } from '../../src/formats/restore';
import { readSaved, writeSaved } from '../../src/formats/saved-file';
import { writeLink } from '../../src/formats/write-link';
import { endsAsItBegins, frameAt, mismatchOf, turnsOnTheWay } from '../../src/model/film';
import { runOfFrame, surveyFilm } from '../../src/model/film-survey';
import { gameOf } from '../../src/model/setup';
import frozen from '../fixtures/films-v1.json';

const read = (link, page = 'playground') => readLink(page, link);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 7));
const shares = (weights) => weights.map((weight) => weight / weights.reduce((a, b) => a + b));

describe('version 1', () => {
  test.each(frozen.links)('$link passes through the same frame', ({ page, link, ...wanted }) => {
    const { setup, problems } = read(link, page);
    expect(problems).toEqual([]);
    for (const { design } of [setup, read(writeLink(setup), page).setup]) {
      const game = gameOf(frameAt(design, wanted.time));
      expect(design.film).toMatchObject({ seconds: wanted.seconds, loops: wanted.loops });
      expect(mapsOf(game)[0]).toEqual(near(wanted.firstMap));
      expect(shares(game.weights)).toEqual(near(shares(wanted.chances)));
    }
  });

  test('a saved film opens whole, and is saved again the same', () => {
    const { setup, problems, name } = readSaved(JSON.stringify(frozen.file));
    expect([problems, turnsOnTheWay(setup.design)]).toEqual([[], [-720, 0]]);
    expect(JSON.parse(writeSaved(setup, name))).toEqual(frozen.file);
    expect(readOurs(JSON.stringify(frozen.file)).notes).toEqual([]);
  });
});

test.each([
  ['n=3&turn=0&to-turn=360;0;0', 'n=3&r=0.5&to-turn=360;0;0'],
  ['n=4&TO-R=50%', 'n=4&r=0.5&to-n=4'],
  ['n=4&turn=30&to-turn=0', 'n=4&r=0.5&turn=30&to-turn=none'],
  ['n=4&seconds=3&loop=0&to-seed=2', 'n=4&r=0.5'],
])('%s is written as %s', (link, written) => {
  expect(writeLink(read(link).setup)).toBe(written);
  expect(writeLink(read(written).setup)).toBe(written);
});

test.each([
  ['playground', 'r=0.4&to-r=oops&to-turn=90', 'to-r', 'n=3&r=0.4&to-turn=90'],
  ['playground', 'to-turn=1;2&to-r=0.3', 'needs 3 entries', 'n=3&r=0.5&to-r=0.3'],
  ['playground', 'to-r=0.3&seconds=600', '20', 'n=3&r=0.5&to-r=0.3'],
  ['editor', 'to-maps=1,2,3&to-turn=360', 'has 3 numbers', 'to-turn=360;360;360'],
])('in the %s, %s loses only its bad key', (page, link, reason, kept) => {
  const { setup, problems } = read(link, page);
  expect(problems).toEqual([expect.stringContaining(reason)]);
  expect(writeLink(setup)).toContain(kept);
});

test.each([
  ['playground', 'n=3&to-n=4', 'count'],
  ['editor', 'to-maps=0.5,0,0,0.5,0,0', 'count'],
  ['playground', 'n=4&to-n=3&to-center=1', 'vertices'],
  ['playground', 'to-jump=0.5', 'jump'],
  ['playground', 'forbid=0&to-forbid=none', 'rule'],
  ['editor', 'to-never=AB', 'rule'],
  ['playground', 'n=4&forbid=0&never=AB&to-corners=0,0;1,0;1,1;0,1', undefined],
])('in the %s, the frames of %s differ by %s, and both are kept', (page, link, mismatch) => {
  const { design } = read(writeLink(read(link, page).setup), page).setup;
  expect(mismatchOf(design, design.film.last)).toBe(mismatch);
});

test('no text in a film’s keys makes a link throw, and what opens is written back whole', async () => {
  const names = 'n corners center r turn jump weights forbid never maps frame'.split(' ');
  const key = fc.constantFrom(...names, ...names.map((name) => `to-${name}`), 'seconds', 'loop');
  const value = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'00134,;.-AB'), maxLength: 5 }),
    fc.constantFrom('', 'none', '1', '4', '1e6', '90;0;-1e6', '0,0;1,0;0,1', '.5,0,0,.5,0,0'),
  );
  const link = fc
    .array(fc.tuple(key, value))
    .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'));
  await fc.assert(
    fc.property(link, fc.constantFrom('playground', 'editor'), (hash, page) => {
      const written = writeLink(read(hash, page).setup);
      const again = read(written, page);
      expect([writeLink(again.setup), again.problems]).toEqual([written, []]);
    }),
    { numRuns: 600 },
  );
});

test.each([
  ['to-turn=720', true],
  ['to-turn=180', false],
  ['to-weights=1,1,2', false],
  ['jump=0.3&to-jump=0.6', false],
])('endsAsItBegins(%s) is %s', (link, isRound) => {
  expect(endsAsItBegins(read(link).setup.design)).toBe(isRound);
});

test('a stretch without a picture is found between two frames that have one', () => {
  // The dot flies off while the three r multiply to more than 1: from 6.2% of the way to 93.8%.
  const { gap } = surveyFilm(read('r=4;0.01;1&to-r=0.01;4;1').setup);
  expect(gap).toBeGreaterThan(0.06);
  expect(gap).toBeLessThan(0.12);
});

const gallery = parse(
  readFileSync(`${import.meta.dirname}/../../content/presets/films.yaml`, 'utf8'),
);

test.each(gallery)(
  'the gallery’s $id has a picture all the way, within one view',
  ({ page, link }) => {
    const { setup } = read(link, page);
    const { dots: view, gap } = surveyFilm(setup);
    const dots = Array.from({ length: 41 }, (_, i) =>
      listDots(dotsOf(runOfFrame(frameAt(setup.design, i / 40), setup), OPENING_ROLLS), 300),
    ).flat();
    const { left, right, bottom, top } = boundsOf(dots);
    const room = [left - view.left, view.right - right, bottom - view.bottom, view.top - top];
    expect([gap, mismatchOf(setup.design, setup.design.film.last)]).toEqual([undefined, undefined]);
    expect(Math.min(...room)).toBeGreaterThan(0);
  },
);
