import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { accept, compare } from '../../src/build/languages/compare';
import { fillGaps } from '../../src/build/languages/fill-gaps';
import { listLanguages } from '../../src/build/languages/list';
import { misfitOf } from '../../src/build/languages/skeleton';
import { writeFolder } from '../../src/build/write-folder';

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'words-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFolder(folder, new Map(Object.entries(files)));
  return folder;
}

const LESSON = `---
number: 1
title: Roll
---

<Step id="roll" title="Roll it">

Go to <Vertex is="A" /> on the <Term id="board">board</Term>, $\\tfrac{1}{2}$ of the way.

<Task slot="figure" is="landing" given="rolls=A" />
</Step>

<Step id="guess" title="Guess">
<Predict slot="figure" question="What?" choices={{ blur: 'A blur', holes: 'Holes' }} />
</Step>
`;

const LECCION = LESSON.replace('title: Roll', 'title: Lanza')
  .replace('Roll it', 'Lánzalo')
  .replace(/Go to (<Vertex.*?>) on the (<Term.*?>)board/, 'En el $2tablero</Term> ve a $1, $2ya')
  .replace('A blur', 'Una mancha');

describe('a translation fits', () => {
  test.each([
    ['{n, number} dots', '{n, plural, one {# точка} few {# точки} other {# точек}}'],
    ['{a} and <b>{b}</b>', '<b>{b}</b> y {a}'],
    ['{on, select, true {on} other {off}}', '{on, select, other {no} true {sí}}'],
  ])('%s as %s', (english, own) => {
    expect(misfitOf('messages', english, own)).toBeUndefined();
  });

  test('a lesson with other words, and its terms in another order', () => {
    expect(misfitOf('page', LESSON, LECCION)).toBeUndefined();
  });
});

describe('a translation does not fit', () => {
  test.each([
    ['To {vertex}', 'A {vértice}', 'lacks {vertex}; has {vértice}'],
    ['{n, number} dots', '{n} puntos', 'lacks {n, number}'],
    ['{n, number, percent}', '{n, number}', 'lacks {n, number, percent}'],
    ['<b>Yes</b>', 'Sí', 'lacks <b>, </b>'],
    ['{a, select, x {1} y {2} other {3}}', '{a, select, x {1} other {3}}', 'other x y'],
    ['{n, plural, other {#}}', '{n, plural, one {#}}', 'cannot be read'],
    ['{n} dots', '{n puntos', 'cannot be read'],
    ['{n} dots', { n: null }, 'needs quotes'],
  ])('%s as %j', (english, own, fault) => {
    expect(misfitOf('messages', english, own)).toContain(fault);
  });

  test.each([
    ['id="guess"', 'id="adivina"', 'lacks the order roll → guess'],
    ['rolls=A', 'rolls=B', 'lacks <Task given="rolls=A" is="landing" slot="figure"> in "roll"'],
    ['holes:', 'huecos:', 'choices="blur,holes"'],
    ['is="A"', 'is="А"', 'lacks <Vertex is="A">'],
    ['number: 1', 'number: 2', 'lacks /number: 1'],
    ['</Step>', '', 'cannot be read'],
  ])('a lesson with %s as "%s"', (english, own, fault) => {
    expect(misfitOf('page', LESSON, LECCION.replace(english, own))).toContain(fault);
  });

  test('notes with a question less, or another task', () => {
    const notes = [{ ask: 'Why?' }, { task: 'landing' }];
    expect(misfitOf('data', notes, [{ ask: '¿Por qué?' }, { task: 'landing' }])).toBeUndefined();
    expect(misfitOf('data', notes, [{ ask: '¿Por qué?' }])).toBe('lacks /1/task: landing');
    expect(misfitOf('data', notes, [{ ask: '?' }, { task: 'origin' }])).toContain('origin');
  });
});

const ENGLISH = {
  'messages/language.yaml': 'tag: en-US\nlistTag: en-GB',
  'messages/die.yaml':
    "roll: Roll\nto: To {vertex}\ndots: '{n, plural, one {# dot} other {# dots}}'\npair: '({x}, {y})'",
  'glossary.yaml': '- { id: board, term: Board }\n- { id: cell, term: Cell, step: cells }',
  'lessons/roll.mdx': LESSON,
  'credits.mdx': 'Thanks.\n',
};

const HALF_DONE = {
  'messages/language.yaml': 'tag: es',
  'messages/die.yaml': '\ufeffroll: Lanza\r\nto: A {v}\r\ngone: Adiós\r\n',
  'glossary.yaml': '- { id: board, term: Tablero }',
};

test('English fills the gaps and the misfits, and is marked', () => {
  const files = fillGaps(folderOf(ENGLISH), folderOf(HALF_DONE));
  expect(parse(files.get('messages/die.yaml'))).toEqual({
    roll: 'Lanza',
    to: 'To {vertex} [EN]',
    dots: '{n, plural, =1 {# dot} other {# dots}} [EN]',
    pair: '({x}, {y})',
  });
  expect(parse(files.get('messages/language.yaml'))).toEqual({ tag: 'es', listTag: 'en-GB' });
  expect(parse(files.get('glossary.yaml'))).toEqual([
    { id: 'board', term: 'Tablero' },
    { id: 'cell', term: 'Cell [EN]', step: 'cells' },
  ]);
  expect(files.get('lessons/roll.mdx')).toBe(
    LESSON.replace('title: Roll', 'title: Roll [EN]\nisInEnglish: true'),
  );
  expect(files.get('credits.mdx')).toMatch(/^<div lang="en">\s+\[EN\]\s+Thanks.\s+<\/div>/);
});

test('the comparison names what does not fit, and what is missing', () => {
  const { misfits, missing } = compare(folderOf(ENGLISH), folderOf(HALF_DONE));
  expect(misfits).toEqual([
    'messages/die.yaml to lacks {vertex}; has {v}, which the English has not',
    'messages/die.yaml gone is not in the English',
  ]);
  expect(missing).toEqual([
    'credits.mdx',
    'glossary.yaml cell',
    'lessons/roll.mdx',
    'messages/die.yaml dots',
    'messages/die.yaml pair',
    'messages/language.yaml listTag',
  ]);
});

test('a translation is listed once its English has changed, until it is accepted again', () => {
  const own = folderOf({ 'lessons/roll.mdx': LECCION, 'messages/die.yaml': 'roll: Lanza' });
  accept(folderOf(ENGLISH), own);
  expect(compare(folderOf(ENGLISH), own).outdated).toEqual([]);
  const edited = folderOf({ ...ENGLISH, 'messages/die.yaml': 'roll: Roll twice' });
  expect(compare(edited, own).outdated).toEqual(['messages/die.yaml roll']);
  accept(edited, own);
  expect(compare(edited, own).outdated).toEqual([]);
});

test('a language is any folder that names itself, and English comes first', () => {
  const content = {
    'de/messages/language.yaml': 'name: Deutsch\ntag: de',
    'en/messages/language.yaml': 'name: English\ntag: en-US',
    'docs/speed.md': '',
  };
  expect(listLanguages(folderOf(content)).map(({ name }) => name)).toEqual(['English', 'Deutsch']);
  expect(() =>
    listLanguages(folderOf({ ...content, 'editor/messages/language.yaml': 'tag: de' })),
  ).toThrow('content/editor');
});

test('a file that is not YAML is named', () => {
  expect(() => compare(folderOf(ENGLISH), folderOf({ 'messages/die.yaml': 'a: b: c' }))).toThrow(
    /die\.yaml is not YAML/,
  );
});

test.each([
  ['a Windows code page', Buffer.from('roll: Lanza\nto: Adiós', 'latin1'), 2],
  ['UTF-16', Buffer.from('\ufeffroll: Lanza', 'utf16le'), 1],
])('a file saved in %s is refused by name and line', (_, bytes, line) => {
  expect(() => compare(folderOf(ENGLISH), folderOf({ 'messages/die.yaml': bytes }))).toThrow(
    new RegExp(`^Line ${line} of .*die\\.yaml is not UTF-8`),
  );
});

test('a blank message or page is missing, and never shows as nothing', () => {
  const own = folderOf({ 'messages/die.yaml': 'roll:\rto: A {vertex}', 'credits.mdx': '\n' });
  expect(compare(folderOf(ENGLISH), own).missing).toEqual(
    expect.arrayContaining(['credits.mdx', 'messages/die.yaml roll']),
  );
  expect(parse(fillGaps(folderOf(ENGLISH), own).get('messages/die.yaml'))).toMatchObject({
    roll: 'Roll [EN]',
    to: 'A {vertex}',
  });
});
