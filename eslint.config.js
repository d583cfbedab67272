import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';
import { oneWay } from './scripts/one-way-rule.mjs';

// A folder imports only from the rows below its own, even for types.
// docs/architecture.md says what each folder is for.
const CLI_STEPS = [
  'discover',
  'load',
  'verify',
  'format',
  'survey',
  'plan',
  'apply',
  'typecheck',
];
const CLI_ROWS = [
  ['entry'],
  ['command'],
  ['report'],
  ['pipeline'],
  CLI_STEPS,
  ['handoff'],
  ['merge', 'edit'],
  ['outline', 'config', 'manifest'],
  ['tools'],
  ['disk', 'values'],
];

const CORE_ROWS = [
  ['index', 'internal'],
  ['define'],
  ['materialize'],
  ['print', 'write'],
  ['link'],
  ['expand', 'run'],
  ['job', 'data'],
  ['template'],
  ['context', 'disk'],
  ['messages', 'paths'],
];

// On Windows, rmSync (Node 23 to 24.13) and cpSync (Node 22.22, among others) do
// nothing, and report nothing, where a path has a letter outside ASCII.
const UNSAFE_ON_WINDOWS = [
  ['rm', "Use removePath() from core's disk/remove.ts."],
  ['cp', 'Copy each file with copyFileSync().'],
].map(([name, wayOut]) => ({
  selector: `:matches(ImportSpecifier[imported.name=/^${name}(Sync)?$/], MemberExpression[property.name=/^${name}(Sync)?$/], ObjectPattern > Property[key.name=/^${name}(Sync)?$/])`,
  message: `${name}Sync() skips some paths on Windows. ${wayOut}`,
}));

function inRows(src, options) {
  const absolute = fileURLToPath(new URL(src, import.meta.url));
  return {
    files: [`${src}/**/*.{ts,mts,cts,js,mjs,cjs}`],
    rules: { 'tscgen/one-way': ['error', { src: absolute, ...options }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/out/', '**/.turbo/', '**/test/fixtures/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: Object.fromEntries(
        Object.getOwnPropertyNames(globalThis).map((name) => [name, false]),
      ),
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      // checkArguments() reads `arguments`, so that a public signature can stay
      // as narrow as its meaning and still be passed to `map`.
      'prefer-rest-params': 'off',
      'no-restricted-syntax': ['error', ...UNSAFE_ON_WINDOWS],
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true },
      ],
    },
  },
  { plugins: { tscgen: { rules: { 'one-way': oneWay } } } },
  inRows('packages/core/src', { rows: CORE_ROWS }),
  inRows('packages/cli/src', {
    rows: CLI_ROWS,
    steps: CLI_STEPS,
    stepsMeetIn: 'pipeline',
  }),
  {
    files: ['packages/cli/src/plan/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'process'],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex:
                '^node:|/(config|tools)/|/disk/(?!(hash|folders-above|text-file)$)',
              message:
                'The plan is a pure function. Let survey/ read what it needs.',
            },
          ],
        },
      ],
    },
  },
);
