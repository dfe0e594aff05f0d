import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { noBareWords } from './tests/lint/no-bare-words.js';

/** Top to bottom. A folder imports only from the folders after it. */
const LAYERS = [
  ...['pages', 'layouts', 'styles', 'classroom', 'lesson', 'figures', 'tasks', 'tools', 'board'],
  ...[
    'controls',
    'render',
    'interpreter',
    'formats',
    'state',
    'hooks',
    'platform',
    'notation',
    'model',
    'build',
    'words',
  ],
  ...['engine', 'cli'],
];

const importsRunDownward = LAYERS.map((layer, depth) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...LAYERS.slice(0, depth).map((above) => ({
            regex: `^((\\.\\./)+|@)${above}(/|$)`,
            message: `${layer}/ lies below ${above}/ and may not import from it.`,
          })),
          { regex: '/engine/', message: 'Import the engine through its index.' },
          ...(layer === 'engine'
            ? [
                {
                  regex: '^(?!\\.|d3-(array|polygon)$)',
                  message: 'The engine uses only mathematics.',
                },
              ]
            : []),
        ],
      },
    ],
  },
}));

/** Within these, a folder may use only the neighbors that are listed for it. */
const NEIGHBORS = {
  'figures/*': [],
  'tools/*': ['editor', 'studio'],
  'tools/editor': ['studio'],
  'tools/studio': [],
};

const neighborsKeepApart = Object.entries(NEIGHBORS).map(([folder, usable]) => ({
  files: [`src/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(${['\\.\\.', ...usable].join('|')})/)`,
            message: 'Move what two neighbors share into a folder below them.',
          },
        ],
      },
    ],
  },
}));

const wordsStayInCatalogs = {
  files: ['src/**/*.{ts,tsx,astro}'],
  // The first two speak to whoever hosts or builds the site, and the third is JavaScript to show.
  ignores: ['src/cli/**', 'src/build/**', 'src/tasks/code/listings.ts'],
  plugins: { local: { rules: { 'no-bare-words': noBareWords } } },
  rules: { 'local/no-bare-words': 'error' },
};

const stateIsDeclared = {
  files: ['src/figures/**', 'src/tasks/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: 'CallExpression[callee.name=/^(useSignal|useState|useReducer|signal)$/]',
        message: 'Declare it as a key of the state, so that links, Previous and printing have it.',
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['dist', '.astro', '.output', '.words']),
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['src/**/*.{ts,tsx}'],
    // AssemblyScript has types of its own, which its compiler checks.
    ignores: ['**/*.astro/*', '**/*.as.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  astro.configs.recommended,
  {
    rules: {
      // Under noUncheckedIndexedAccess, `!` is how code says that an index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  importsRunDownward,
  neighborsKeepApart,
  wordsStayInCatalogs,
  stateIsDeclared,
  {
    files: ['src/engine/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'Date', 'performance', 'crypto'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
