import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';

export default defineConfig({
  base: basePath(process.env.BASE_PATH ?? '/'),
  trailingSlash: 'always',
  integrations: [preact(), mdx()],
  markdown: { processor: unified({ remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] }) },
  devToolbar: { enabled: false },
});

/** @param {string} setting */
function basePath(setting) {
  const folders = setting.split('/').filter(Boolean);
  if (!folders.every((folder) => /^[\w~-][\w.~-]*$/.test(folder))) {
    throw new Error(`BASE_PATH must be a path such as /math/chaos/, not "${setting}".`);
  }
  return ['', ...folders, ''].join('/');
}
