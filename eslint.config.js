const js = require('@eslint/js');
const tseslint = require('typescript-eslint');

const FOLDERS = ['models', 'engine', 'reference', 'adapters', 'steps', 'reports', 'cli'];

/** What each folder may import from the others: `values`, or `types` alone. All but reference/ may import models/vocabulary/. See docs/internals/architecture.md. */
const MAY_IMPORT = {
  models: {},
  engine: { models: 'types' },
  reference: {},
  adapters: { reference: 'values', models: 'types', engine: 'types' },
  steps: { engine: 'values', adapters: 'values', models: 'values' },
  reports: { engine: 'types', models: 'types' },
};

/** A relative import names a top-level folder when it climbs exactly to the root, so each depth has its own rule. */
function importRules(folder, allowed) {
  return [1, 2, 3, 4].map((depth) => ({
    files: [`${folder}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [...FOLDERS, 'index']
            .filter((other) => other !== folder && allowed[other] !== 'values')
            .map((other) => ({
              regex: `^(\\.\\./){${depth}}${other}(/|$)${folder === 'reference' ? '' : '(?!vocabulary/)'}`,
              allowTypeImports: allowed[other] === 'types',
              message: `${folder}/ may import ${allowed[other] ? 'only types' : 'nothing'} from ${other}/.`,
            })),
        },
      ],
    },
  }));
}

module.exports = tseslint.config(
  { ignores: ['dist/', 'reports/out/', '.stryker-tmp/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['index.ts', ...[...FOLDERS, 'bench', 'scripts'].map((folder) => `${folder}/**/*.ts`)],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) => importRules(folder, allowed)),
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['**/*.js'],
    languageOptions: {
      sourceType: 'commonjs',
      globals: { __dirname: 'readonly', console: 'readonly', process: 'readonly' },
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
