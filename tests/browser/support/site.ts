import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../../../src/cli/server.js';

export const ROOT = join(import.meta.dirname, '../../..');

export const LESSONS = readdirSync(join(ROOT, 'content/lessons')).map((file) =>
  file.replace('.mdx', ''),
);

/** Serves a built site on a free port. */
export async function startSite(folder = join(ROOT, 'dist')) {
  const { server, address } = await serve(folder, { port: 0, host: 'localhost' });
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address, stop };
}
