import type { AstroUserConfig } from 'astro';

type Plugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

const ONLY_SIGNAL = '\0only-signal';

/**
 * Astro's renderer imports all of `@preact/signals` on demand, for one function. The bundler would
 * then keep every export, in the file that the first roll waits for.
 */
export function narrowSignals(): Plugin {
  return {
    name: 'narrow-signals',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',
    resolveId: {
      filter: { id: /^@preact\/signals$/ },
      handler: (_, importer) => (importer?.includes('@astrojs/preact') ? ONLY_SIGNAL : undefined),
    },
    load: {
      filter: { id: new RegExp(`^${ONLY_SIGNAL}$`) },
      handler: () => "export { signal } from '@preact/signals';",
    },
  };
}
