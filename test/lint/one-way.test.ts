import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const eslint = new ESLint({
  cwd: root,
  ruleFilter: ({ ruleId }) => /one-way|no-restricted/.test(ruleId),
});

/** What the repository's own config says of this text, as a file of a package's source. */
async function complaints(file, text) {
  const filePath = path.join(root, 'packages', file.replace('/', '/src/'));
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ['cli/apply/a.ts', "import { a } from '../disk/a';"],
  ['cli/load/hooks/a.ts', "import { a } from '../a';"],
  ['cli/command/a.ts', "import { version } from '../../package.json';"],
  ['cli/pipeline/a.ts', "import '../survey/a'; import '../plan/a';"],
  ['cli/plan/a.ts', "import { a } from '../disk/hash';"],
  ['core/materialize.ts', "import { a } from './link/a';"],
])('%s may hold %s', async (file, text) => {
  expect(await complaints(file, text)).toEqual([]);
});

const UPWARD = 'not in a row below';

test.each([
  ['cli/disk/a.ts', "import { a } from '../config/a';", UPWARD],
  ['cli/apply/a.ts', "import { a } from '../plan/a';", UPWARD],
  ['cli/load/hooks/a.ts', "import type { A } from '../../entry/a';", UPWARD],
  ['cli/disk/a.ts', "type A = import('../config/a').A;", UPWARD],
  ['cli/disk/a.ts', "await import('../config/a');", UPWARD],
  ['cli/disk/a.ts', "export * from '../config/a';", UPWARD],
  ['cli/disk/a.ts', "export type { A } from '../config/a';", UPWARD],
  ['cli/entry/a.ts', "import '../unlisted/a';", UPWARD],
  ['core/template/a.ts', "import type { A } from '../link/a';", UPWARD],
  ['core/link/a.ts', "import { a } from '../materialize';", UPWARD],
  ['core/link/a.ts', "import { a } from '..';", UPWARD],
  ['cli/unlisted/a.ts', '', 'is in no row'],
  ['core/unlisted.ts', '', 'is in no row'],
  [
    'cli/command/a.ts',
    "import '../survey/a'; import '../plan/a';",
    'may meet only',
  ],
  ['cli/disk/a.ts', "import { rmSync as a } from 'node:fs';", 'removePath'],
  ['core/disk/a.ts', 'fs.promises.rm(a);', 'removePath'],
  [
    'create-bootstrap/a.ts',
    "const { cpSync } = await import('fs');",
    'Copy each',
  ],
  ['cli/plan/a.ts', "import 'node:fs';", 'pure function'],
  ['cli/plan/a.ts', "import '../disk/output-folder';", 'pure function'],
])('%s may not hold %j', async (file, text, words) => {
  expect(await complaints(file, text)).toEqual([
    expect.stringContaining(words),
  ]);
});
