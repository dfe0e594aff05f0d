import type { AstroUserConfig } from 'astro';
import * as d3Array from 'd3-array';
import { fileURLToPath } from 'node:url';

type Plugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

const INDEX = '\0d3-array';
const FILE = fileURLToPath(import.meta.resolve('d3-array')).replaceAll('\\', '/');

/** A constant that is worked out as the module loads. The bundler would keep it, used or not. */
const CONSTANT = /^((?:const|var) \w+ = )(.*);$/gm;

/**
 * d3-array comes as one module, so a page that needs `sum` would get all that any page needs.
 * This gives each of its functions a module of its own, for the bundler to place by itself.
 */
export function splitD3Array(): Plugin {
  return {
    name: 'split-d3-array',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',
    resolveId: {
      filter: { id: /^d3-array$/ },
      handler: () => ({ id: INDEX, moduleSideEffects: false }),
    },
    load: {
      filter: { id: new RegExp(`^${INDEX}$`) },
      handler: () =>
        Object.keys(d3Array)
          .map((name) => `export { ${name} } from ${JSON.stringify(`${FILE}?only=${name}`)};`)
          .join('\n'),
    },
    transform: {
      filter: { id: /d3-array\.mjs\?only=/ },
      handler: (code) => code.replace(CONSTANT, '$1/* @__PURE__ */ (() => $2)();'),
    },
  };
}
