// An error that would end the command is uncaught here too, and fails the run.
import * as fc from 'fast-check';
import { once } from 'node:events';
import fs, { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, expect, test, vi } from 'vitest';
import { serve } from '../../src/cli/server.js';

const parent = mkdtempSync(join(tmpdir(), 'chaos-game-'));
const folder = join(parent, 'site');
mkdirSync(join(folder, 'page'), { recursive: true });
const write = (name, content) => writeFileSync(join(folder, name), content);
write('build.json', '{"base": "/base/"}');
write('404.html', 'A hole');
write('page/index.html', '0123456789');
write('empty.txt', '');
write('../outside.txt', 'Not part of the site');
const { server, bound } = await serve(folder, { port: 0, host: '127.0.0.1' });

afterAll(() => {
  server.close();
  server.closeAllConnections();
  rmSync(parent, { recursive: true });
});

/** Sent as it is written, since `fetch` would mend or refuse most of these. */
function begin(line, header = 'Accept: */*') {
  const socket = connect(bound.port, bound.address);
  socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${header}\r\n\r\n`);
  return socket;
}

const ask = (line, header) => text(begin(line, header));

test.each([
  ['GET /base/page/', 200],
  ['GET /base/page', 200],
  ['GET /base/page/?present', 200],
  ['GET /base/404', 200],
  ['HEAD /base/page/', 200],
  ['GET /', 302],
  ['GET /base?present', 302],
  ['GET /page/', 404],
  ['GET /base/page/index.html/more', 404],
  [`GET /base/${'a'.repeat(300)}`, 404],
  ['GET /base/%', 400],
  ['GET /base/%E0%A4%A', 400],
  ['GET /base/page%00.html', 400],
  ['GET /base/../outside.txt', 403],
  ['GET /base/%2e%2e%2foutside.txt', 403],
  ['POST /base/page/', 405],
  ['OPTIONS *', 405],
  ['BREW /base/page/', 400],
])('%s is answered with %i', async (line, status) => {
  expect(await ask(line)).toMatch(`HTTP/1.1 ${status} `);
});

test.each([
  ['Range: bytes=2-5', 206, '2345'],
  ['Range: bytes=0-0', 206, '0'],
  ['Range: bytes=-3', 206, '789'],
  ['Range: bytes=8-99999999999999999999', 206, '89'],
  ['Range: bytes=5-2', 416, 'Range Not Satisfiable'],
  ['Range: bytes=10-', 416, 'Range Not Satisfiable'],
  ['Range: pages=1-2', 200, '0123456789'],
  ['If-Match: "another"', 412, 'Precondition Failed'],
])('%s is answered with %i', async (header, status, body) => {
  const answer = await ask('GET /base/page/', header);
  expect(answer).toMatch(`HTTP/1.1 ${status} `);
  expect(answer.split('\r\n')).toContain(body);
});

const PROSE = 'Roll the die, and go halfway. '.repeat(200);

async function fetchAs(name, headers) {
  write(name, PROSE);
  const url = `http://${bound.address}:${bound.port}/base/${name}`;
  const [answer] = await once(get(url, { headers }), 'response');
  return { headers: answer.headers, body: await buffer(answer) };
}

test.each([
  ['long.html', 'gzip', gunzipSync],
  ['long.css', 'gzip', gunzipSync],
  ['long.js', 'br', brotliDecompressSync],
])('%s is sent as %s to a browser that accepts it', async (name, encoding, unpack) => {
  const { headers, body } = await fetchAs(name, { 'Accept-Encoding': encoding });
  expect(headers).toMatchObject({ 'content-encoding': encoding, vary: 'Accept-Encoding' });
  expect(body.length).toBeLessThan(PROSE.length / 10);
  expect(String(unpack(body))).toBe(PROSE);
});

test.each([
  ['a font', 'long.woff2', { 'Accept-Encoding': 'gzip' }, PROSE],
  ['text that is asked for plain', 'long.html', {}, PROSE],
  ['a range', 'long.html', { 'Accept-Encoding': 'gzip', Range: 'bytes=30-' }, PROSE.slice(30)],
])('%s is sent as it is', async (_, name, asked, expected) => {
  const { headers, body } = await fetchAs(name, asked);
  expect(headers['content-encoding']).toBeUndefined();
  expect(String(body)).toBe(expected);
});

test('a file that is named after its content may be kept, and a page may not', async () => {
  mkdirSync(join(folder, '_astro'));
  write('_astro/board.1234.js', '');
  expect(await ask('GET /base/_astro/board.1234.js')).toContain('max-age=31536000, immutable');
  expect(await ask('GET /base/_astro/gone.1234.js')).not.toContain('max-age');
  expect(await ask('GET /base/page/')).toContain('max-age=0');
});

test('any path with any range gets an answer', async () => {
  const joined = (...parts) => fc.array(fc.constantFrom(...parts)).map((all) => all.join(''));
  const paths = joined('page', 'empty.txt', '/', '.', '%', '%00', '%2f', '\\', '?', '#', 'é');
  const ranges = joined('-', ',', '0', '5', '1e9', ' ', 'x');
  await fc.assert(
    fc.asyncProperty(fc.oneof(paths, fc.constant('page/')), ranges, async (path, range) => {
      const answer = await ask(`GET /base/${path}`, `Range: bytes=${range}`);
      expect(answer).toMatch(/^HTTP\/1.1 [24]\d\d /);
    }),
    { numRuns: 500 },
  );
});

test('a file that vanishes after it was found gets the page for a missing one', async () => {
  write('brief.txt', 'Here until the next build');
  const { createReadStream } = fs;
  vi.spyOn(fs, 'createReadStream').mockImplementationOnce((path, options) => {
    rmSync(path);
    return createReadStream(path, options);
  });
  expect(await ask('GET /base/brief.txt')).toMatch(/^HTTP\/1.1 404 .*A hole/s);
});

test('a client that hangs up leaves no file open', async () => {
  write('large.bin', Buffer.alloc(2 ** 25));
  const reading = vi.spyOn(fs, 'createReadStream');
  const socket = begin('GET /base/large.bin');
  await once(socket, 'readable');
  socket.resetAndDestroy();
  await expect.poll(() => reading.mock.results.at(-1).value.closed, { timeout: 20_000 }).toBe(true);
  expect(await ask('GET /base/page/')).toContain('0123456789');
});
