import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './words-folder.ts';

/** Runs a quiet build in a process of its own, and returns whether it succeeded. */
export async function runBuild(
  flags: readonly string[] = [],
  settings: Readonly<Record<string, string>> = {},
): Promise<boolean> {
  const astro = join(ROOT, 'node_modules/astro/bin/astro.mjs');
  const build = spawn(process.execPath, [astro, 'build', '--silent', ...flags], {
    cwd: ROOT,
    env: { ...process.env, ...settings },
    stdio: 'inherit',
  });
  const [status] = (await once(build, 'exit')) as [number | null];
  return status === 0;
}
