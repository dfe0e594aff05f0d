import type { AstroUserConfig } from 'astro';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

type Plugin = NonNullable<NonNullable<AstroUserConfig['vite']>['plugins']>[number];

const NAME = 'virtual:simd-loop';
const SOURCE = fileURLToPath(new URL('../engine/play/loop.as.ts', import.meta.url));

/** The package's own types would redeclare JavaScript's arrays for all our code, so they are kept out. */
const COMPILER = import.meta.resolve('assemblyscript/asc');

interface Compiler {
  readonly compileString: (
    source: string,
    options: object,
  ) => Promise<{ binary: Uint8Array | null; stderr: { toString: () => string } }>;
}

async function compile(source: string): Promise<Uint8Array> {
  // The compiler takes a second to load, which most tests need not spend.
  const { compileString } = (await import(/* @vite-ignore */ COMPILER)) as Compiler;
  const { binary, stderr } = await compileString(source, {
    optimizeLevel: 3,
    enable: ['simd'],
    runtime: 'stub',
  });
  if (!binary) throw new Error(`${SOURCE} does not compile.\n${stderr.toString()}`);
  return binary;
}

/**
 * Compiles the AssemblyScript loop into a module that holds its bytes. They are not a file of
 * their own, because a copy that opens from disk can fetch nothing.
 */
export function simdLoop(): Plugin {
  const compiler = (): Plugin => ({
    name: 'simd-loop',
    resolveId: { filter: { id: new RegExp(`^${NAME}$`) }, handler: () => `\0${NAME}` },
    load: {
      filter: { id: new RegExp(`^\0${NAME}$`) },
      async handler() {
        const bytes = await compile(readFileSync(SOURCE, 'utf8'));
        return `export default new Uint8Array([${bytes.join()}]);`;
      },
    },
  });
  // Workers are bundled apart, with plugins of their own.
  return [
    compiler(),
    { name: 'simd-loop-in-workers', config: () => ({ worker: { plugins: () => [compiler()] } }) },
  ];
}
