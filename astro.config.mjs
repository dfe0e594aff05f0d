import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { basePath } from './src/build/base-path.ts';
import { copies } from './src/build/copy/index.ts';
import { headStart } from './src/build/head-start.ts';
import { keepPunctuation } from './src/build/keep-punctuation.ts';
import { translations } from './src/build/languages/index.ts';
import { markSymbols } from './src/build/mark-symbols.ts';
import { messages } from './src/build/messages/index.ts';
import { narrowSignals } from './src/build/narrow-signals.ts';
import { offline } from './src/build/offline.ts';
import { prose } from './src/build/prose.ts';
import { simdLoop } from './src/build/simd-loop.ts';
import { splitD3Array } from './src/build/split-d3-array.ts';
import { waking } from './src/build/waking.ts';

/** The oldest browsers that we write for. The tests hold the built styles to this list. */
const BROWSERS = ['safari16.4', 'ios16.4', 'firefox115', 'chrome111'];

/** A file of the modules that match, with all that they import and no earlier file holds. */
const fileOf = (name, pattern) => ({ name, test: (id) => pattern.test(id.replaceAll('\\', '/')) });

/**
 * Left alone, the bundler makes dozens of tiny files, and a page waits for each in turn.
 * A first figure needs only `board` and its own file, and all of lesson 1 only those before
 * `shared`, however many pages come to share other code.
 */
const CHUNKS = [
  fileOf(
    'board',
    /src\/(board\/(frames\/RollingFigure|boards\/PlaybackBoard|use-playback|Handle)|state\/playback\/run-keys|layouts\/(offline|keep-in-reach|report-errors|survive-translation))\.ts|@astrojs\/preact\/dist\/client/,
  ),
  fileOf('first-roll', /src\/figures\/roll-the-die\/RollByHand\.ts/),
  fileOf('play', /src\/(board\/PlayButton|model\/fern|state\/setting)\.ts/),
  fileOf('links', /src\/formats\/write-link\.ts/),
  fileOf('task', /src\/(tasks\/declare-task|pages\/lessons\/_start-lesson)\.ts/),
  fileOf(
    'lesson-1',
    /src\/(figures\/roll-the-die\/(?!GuessLanding|PlaceStart)|tasks\/questions\/(Landing|Origin)\.)/,
  ),
  // Words join it only if its code imports them.
  { name: 'shared', minShareCount: 12, test: (id) => !/[\\/]\.?words[\\/]/.test(id) },
  // The small parts that the later lessons share with the tools.
  fileOf(
    'parts',
    /src\/(controls\/(\w+Sliders?|RSlider|CopyButton|Dialog|Fold|OffsetTable|Outcome|RuleRing|Select)|words\/\w[\w-]+-sentence|hooks\/use-(stored|dropped-files)|platform\/download|state\/follow-address|formats\/csv|model\/zoom|render\/(planned-dots|long-runs)|engine\/measure\/surprise|board\/(layers\/(FewPoints|Heat)|boards\/SetupPicture))\.ts/,
  ),
];

/** What `src/layouts/common-styles.ts` gives to every page, as one sheet. */
const COMMON_STYLES = {
  name: 'common',
  test: /src[\\/](styles|layouts|classroom|figures|tasks|tools|board|controls|platform)[\\/].*\.css$/,
};

const bundling = (groups) => ({
  build: { rolldownOptions: { output: { codeSplitting: { groups } } } },
});

export default defineConfig({
  base: basePath(process.env.BASE_PATH ?? '/'),
  site: process.env.SITE_ORIGIN || undefined,
  trailingSlash: 'always',
  integrations: [
    messages(),
    prose(),
    preact(),
    mdx(),
    waking(),
    headStart(),
    offline(),
    copies(),
    translations(),
  ],
  markdown: {
    syntaxHighlight: false,
    processor: unified({
      remarkPlugins: [remarkMath],
      rehypePlugins: [rehypeKatex, markSymbols, keepPunctuation],
    }),
  },
  // Keeps the spaces between a sentence and a link on the next line.
  compressHTML: true,
  security: {
    csp: {
      directives: [
        "default-src 'self'",
        "font-src 'self' data:",
        "img-src 'self' data:",
        "base-uri 'none'",
        "form-action 'none'",
      ],
      // Formulas and boards set sizes in style attributes.
      styleDirective: {
        resources: [
          { resource: "'self'", kind: 'element' },
          { resource: "'unsafe-inline'", kind: 'attribute' },
        ],
      },
    },
  },
  vite: {
    plugins: [splitD3Array(), narrowSignals(), simdLoop()],
    build: { target: BROWSERS, cssTarget: BROWSERS },
    environments: {
      prerender: bundling([COMMON_STYLES]),
      client: bundling([COMMON_STYLES, ...CHUNKS]),
    },
  },
  devToolbar: { enabled: false },
});
