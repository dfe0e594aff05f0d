import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './support/site.ts';

const COMMAND = join(ROOT, 'src/cli/main.js');

test('chaos-game prints its address on localhost and serves the course there', async ({
  request,
}) => {
  const command = spawn(process.execPath, [COMMAND, '--port', '0']);
  const [output] = await once(command.stdout, 'data');
  const [address] = /http:\/\/localhost:\d+\//.exec(output);
  const page = await (await request.get(`${address}lessons/roll-the-die/`)).text();
  command.kill();
  expect(page).toContain('Three corners and a die');
});

test('a taken port gets a clear message', ({ baseURL }) => {
  const { port } = new URL(baseURL);
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, '--port', port], {
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr).toContain(`Port ${port} is already in use`);
});
