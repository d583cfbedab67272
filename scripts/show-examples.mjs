// `npm start`: generates each example, and shows what it made.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join, relative, sep } from 'node:path';

const MOST_LISTED = 12;

function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !path.startsWith('.tscgen'))
    .sort();
}

for (const name of fs.readdirSync('examples').sort()) {
  const cwd = `examples/${name}`;
  // The shell finds npm on Windows too.
  const run = spawnSync('npm run --silent generate', {
    cwd,
    shell: true,
    encoding: 'utf8',
  });
  if (run.status !== 0) {
    console.error(`${cwd} failed:\n${run.stdout}${run.stderr}`);
    process.exit(1);
  }
  // An example that generates among its own sources has no folder `out`.
  const output = ['out', 'src']
    .map((folder) => `${cwd}/${folder}`)
    .find(fs.existsSync);
  const files = filesIn(output);
  console.log(`\n${output}: ${run.stdout.trim().split('\n').at(-1)}`);
  for (const path of files.slice(0, MOST_LISTED)) console.log(`  ${path}`);
  if (files.length > MOST_LISTED)
    console.log(`  and ${files.length - MOST_LISTED} more`);
}

const sample = filesIn('examples/quickstart/out').findLast((path) =>
  path.includes('/'),
);
console.log(`\nexamples/quickstart/out/${sample}:\n`);
console.log(
  fs
    .readFileSync(join('examples/quickstart/out', sample), 'utf8')
    .replace(/^(?=.)/gm, '  '),
);
console.log(
  'Change a file in examples/quickstart/template, and run this again.',
);
