import { expect, test } from 'vitest';
import { withPreloads, withScriptsAhead } from '../../src/build/head-start.ts';

const FILES = {
  '/es/first.js': 'import{a}from"./board.js";import("./later.js")',
  '/es/board.js': 'import"./small.js";export const a="the largest of all these files, by far"',
  '/es/small.js': '',
  '/es/client.js': 'import"./board.js"',
  '/es/page.js': 'import"./small.js"',
};
const site = { read: (address) => Buffer.from(FILES[address]) };
const island = (name, client = 'wake') =>
  `<astro-island component-url="/es/${name}.js" renderer-url="/es/client.js" client="${client}">`;
const SHEET = '<link rel="stylesheet" href="/a.css">';

test('the head names all that the scripts and the first island need, the largest first, and nothing later', () => {
  const html = `<script type="module" src="/es/page.js"></script></head>${island('first')}${island('second')}`;
  const [head] = withPreloads(html, site).split('</head>');
  expect(head.match(/(?<=modulepreload" href="\/es\/)\w+/g)).toEqual([
    'board',
    'first',
    'client',
    'page',
    'small',
  ]);
});

test('the islands’ scripts move ahead of the styles, unchanged, and no other script moves', () => {
  const [theme, islands] = ['<script>theme</script>', "<script>$&$'</script><script>b</script>"];
  expect(withScriptsAhead(`${theme}${SHEET}<p>${islands}${island('first')}`)).toBe(
    `${theme}${islands}${SHEET}<p>${island('first')}`,
  );
});

test('they stay behind the styles for an island that would not wait for those', () => {
  const html = `${SHEET}<script>a</script>${island('first', 'only')}`;
  expect(withScriptsAhead(html)).toBe(html);
});
