import type { AstroIntegration } from 'astro';
import { writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openSite, type Site } from './copy/site.ts';

const SCRIPT = /(?<=<script type="module" src=")[^"]+/g;
const FIRST_ISLAND = /<astro-island [^>]*>/;
const ISLAND_MODULE = /(?<=(?:component|renderer)-url=")[^"]+/g;
const ISLAND_SCRIPTS = /(?:<script>(?:(?!<\/script>)[^])*<\/script>)+(?=<astro-island )/;
const FIRST_SHEET = '<link rel="stylesheet"';
const STATIC_IMPORT = /(?<=\b(?:from|import)")\.\/[^"]+\.js(?=")/g;

/** Puts what a page's first island needs in its head, so that the wait for the styles is not idle. */
export function headStart(): AstroIntegration {
  let base = '/';
  return {
    name: 'head-start',
    hooks: {
      'astro:config:done': ({ config }) => void (base = config.base),
      'astro:build:done': ({ dir }) => {
        const folder = fileURLToPath(dir);
        const site = openSite(folder, base);
        for (const page of site.pages) {
          const html = String(site.read(`${base}${page}index.html`));
          writeFileSync(
            join(folder, page, 'index.html'),
            withScriptsAhead(withPreloads(html, site)),
          );
        }
      },
    },
  };
}

/** A browser would otherwise find each module only when the one that imports it had arrived. */
export function withPreloads(html: string, { read }: Pick<Site, 'read'>): string {
  const scripts = html.match(SCRIPT) ?? [];
  const island = FIRST_ISLAND.exec(html)?.[0].match(ISLAND_MODULE) ?? [];
  const needed = new Set([...island, ...scripts]);
  for (const address of needed)
    for (const name of String(read(address)).match(STATIC_IMPORT) ?? [])
      needed.add(posix.join(posix.dirname(address), name));

  // The largest first, since a browser asks for only six files at a time.
  const links = [...needed]
    .sort((one, other) => read(other).length - read(one).length)
    .map((address) => `<link rel="modulepreload" href="${address}">`);
  return html.replace('</head>', `${links.join('')}</head>`);
}

/**
 * Astro writes its inline scripts just before the first island. There they would stop the parser
 * until the styles had arrived, and the first paint would end where the first figure begins.
 */
export function withScriptsAhead(html: string): string {
  const [scripts] = ISLAND_SCRIPTS.exec(html) ?? [];
  // Unlike ours, that directive would not wait for the styles.
  if (!scripts || html.includes(' client="only"')) return html;
  return html.replace(scripts, '').replace(FIRST_SHEET, () => scripts + FIRST_SHEET);
}
