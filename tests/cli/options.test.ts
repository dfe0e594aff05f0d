import { expect, test } from 'vitest';
import { parseOptions } from '../../src/cli/options.js';

test('parseOptions([]) listens on localhost only', () => {
  expect(parseOptions([])).toEqual({ port: 1915, host: 'localhost', help: false });
});

test('parseOptions reads both spellings of a flag', () => {
  expect(parseOptions(['--port', '80', '--host=::1'])).toMatchObject({ port: 80, host: '::1' });
});

test.each([
  [['--port', 'eighty'], 'not "eighty"'],
  [['--port', '65536'], '0 to 65535'],
  [['--port', '80.5'], 'whole number'],
  [['--host', ''], 'host is empty'],
  [['--prot', '80'], '--prot'],
])('parseOptions(%j) names the fault', (args, message) => {
  expect(() => parseOptions(args)).toThrow(message);
});
