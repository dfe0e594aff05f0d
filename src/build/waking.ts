import type { AstroIntegration } from 'astro';

/**
 * Has every `client:load` island wake only when it is needed, so that no author has to choose.
 * Astro lets nobody replace its own directive, so ours takes the attribute's place in the source.
 */
export function waking(): AstroIntegration {
  return {
    name: 'waking',
    hooks: {
      'astro:config:setup': ({ addClientDirective, updateConfig }) => {
        const entrypoint = new URL('../board/waking/directive.ts', import.meta.url);
        addClientDirective({ name: 'wake', entrypoint });
        updateConfig({
          vite: {
            plugins: [
              {
                name: 'wake-when-needed',
                enforce: 'pre',
                transform: {
                  order: 'pre',
                  filter: { id: /\.(astro|mdx)$/, code: 'client:load' },
                  // The names are equally long, so source maps stay true.
                  handler: (code) => ({
                    code: code.replaceAll(' client:load', ' client:wake'),
                    map: null,
                  }),
                },
              },
            ],
          },
        });
      },
    },
  };
}
