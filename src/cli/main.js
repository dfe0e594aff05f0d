#!/usr/bin/env node
// Plain JavaScript, because the installed command runs on the user's own Node, from version 20.
import { fileURLToPath } from 'node:url';
import { parseOptions, USAGE } from './options.js';
import { serve } from './server.js';

const SITE = fileURLToPath(new URL('../../dist', import.meta.url));

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
  } else {
    const { address } = await serve(SITE, options);
    console.log(`The Chaos Game is at ${address}\nPress Ctrl+C to stop.`);
  }
} catch (error) {
  const cause = error instanceof Error ? error.message : String(error);
  console.error(`chaos-game: ${cause}\nRun "chaos-game --help" for the options.`);
  process.exitCode = 1;
}
