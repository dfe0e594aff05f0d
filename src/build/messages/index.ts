import type { AstroIntegration } from 'astro';
import { fillGaps } from '../languages/fill-gaps.ts';
import { writeFolder } from '../write-folder.ts';
import { ENGLISH, WORDS_FOLDER, WRITTEN_FOLDER } from '../words-folder.ts';
import { MODULES_FOLDER, writeModules } from './catalogs.ts';

function prepareWords(): void {
  if (WORDS_FOLDER !== ENGLISH) writeFolder(WORDS_FOLDER, fillGaps(ENGLISH, WRITTEN_FOLDER));
  writeModules();
}

/** Compiles the language's messages before anything imports them, and again when one is edited. */
export function messages(): AstroIntegration {
  return {
    name: 'messages',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        prepareWords();
        updateConfig({ vite: { resolve: { alias: { '@words': MODULES_FOLDER } } } });
      },
      'astro:server:setup': ({ server, logger }) => {
        server.watcher.add(WRITTEN_FOLDER).on('all', (_, path) => {
          try {
            if (path.startsWith(WRITTEN_FOLDER)) prepareWords();
          } catch (error) {
            logger.error(String(error));
          }
        });
      },
    },
  };
}
