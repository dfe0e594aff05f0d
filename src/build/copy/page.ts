import type { Element, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { visit } from 'unist-util-visit';
import { moduleName } from './modules.ts';
import { inCopy } from './names.ts';
import { dataAddress, type Site } from './site.ts';

type Copy = 'course' | 'lesson';

/** A copy may use what it holds and, in the course, the files beside it. It reaches no host. */
function policyOf(copy: Copy, html: string): string {
  const files = copy === 'course' ? ' file:' : '';
  // A worker at a data: address is under its page's policy, and both programs and many dots
  // run in WebAssembly.
  const wasm = /class="code-editor"| data-studio/.test(html) ? " 'wasm-unsafe-eval'" : '';
  return `default-src 'self' 'unsafe-inline' data:${files}${wasm}; base-uri 'none'; form-action 'none'`;
}

/** A built page that has been freed of its host, and of the files that it loaded. */
export interface FreedPage {
  readonly html: string;
  /** The addresses of the files that it must be given in their place. */
  readonly modules: ReadonlySet<string>;
  readonly sheets: ReadonlySet<string>;
  /** `head` is the HTML that gives it them. A `lesson` has no other pages to link to. */
  readonly write: (copy: Copy, head: string) => string;
}

export function freePage(site: Site, page: string): FreedPage {
  const tree = fromHtml(site.read(`${site.base}${page}index.html`));
  const [modules, sheets] = [new Set<string>(), new Set<string>()];
  const links = new Map<Element, string>();
  const dropped = new Set<unknown>();
  let policy: Element['properties'] = {};
  const imported = (address: unknown): string => {
    modules.add(address as string);
    return moduleName(address as string);
  };

  visit(tree, 'element', (element) => {
    const { tagName, properties } = element;
    const { href, src, rel } = properties as { href?: string; src?: string; rel?: string[] };
    if (tagName === 'astro-island') {
      for (const name of ['component-url', 'renderer-url'])
        properties[name] = imported(properties[name]);
      properties['props'] = withPagesInCopy(site, properties['props'] as string);
    } else if (tagName === 'script' && src) {
      element.children = [{ type: 'text', value: `import ${JSON.stringify(imported(src))}` }];
      properties['src'] = undefined;
    } else if (tagName === 'link' && rel!.includes('icon')) {
      properties['href'] = dataAddress('image/svg+xml', site.read(href!));
    } else if (tagName === 'link' || 'dataHosted' in properties) {
      if (rel?.includes('stylesheet')) sheets.add(href!);
      dropped.add(element);
    } else if (String(properties['httpEquiv']) === 'content-security-policy') {
      policy = properties;
    } else if (tagName === 'a' && href?.startsWith(site.base)) {
      links.set(element, href.slice(site.base.length));
    }
  });
  visit(tree, 'element', (element) => {
    element.children = element.children.filter((child) => !dropped.has(child));
  });
  const html = toHtml(tree);

  // After the order of the cascade layers, which is the first style, and before the first module.
  const slot = { type: 'raw', value: '' };
  const { children } = named(tree, 'head');
  children.splice(children.indexOf(named(tree, 'style')) + 1, 0, slot as never);

  const write: FreedPage['write'] = (copy, head) => {
    named(tree, 'html').properties['dataCopy'] = copy;
    policy['content'] = policyOf(copy, html);
    slot.value = head;
    for (const [{ properties }, address] of links) {
      const isDead = copy === 'lesson';
      // A term still explains itself when it is focused.
      const isTerm = String(properties['className']).includes('term');
      Object.assign(properties, {
        href: isDead ? undefined : inCopy(address),
        tabIndex: isTerm ? 0 : properties['tabIndex'],
      });
    }
    return toHtml(tree, { allowDangerousHtml: true, allowDangerousCharacters: true });
  };
  return { html, modules, sheets, write };
}

/** An island's props are JSON, in which a link is a string that holds the address of a page. */
function withPagesInCopy({ base, pages }: Site, props: string): string {
  return props.replace(/(?<=")\/[^"?#]+\/(?=["?#])/g, (address) => {
    const page = address.slice(base.length);
    return address.startsWith(base) && pages.includes(page) ? inCopy(page) : address;
  });
}

function named(tree: Root, tagName: string): Element {
  let first: Element | undefined;
  visit(tree, { tagName }, (element) => {
    first = element;
    return false;
  });
  return first!;
}
