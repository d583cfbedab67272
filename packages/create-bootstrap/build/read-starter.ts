import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Starter, StarterFile } from '../src/starters';

/** What an example has for its tests, or from being run in this repository. */
const LEFT_OUT =
  /^(node_modules|out|dist|test|\.turbo|\.vitest|vitest\.config\.ts|turbo\.json|package\.json)$|(^|\/)\.DS_Store$/;

/** The style of the builders, and of the starters' own templates. */
const OXFMT_CONFIG = '{\n  "printWidth": 80,\n  "singleQuote": true\n}\n';

/** An example as a project of its own. */
export function readStarter(root: string, example: string): Starter {
  const folder = join(root, 'examples', example);
  const { scripts, devDependencies } = readManifest(folder);
  delete scripts.test;
  for (const [name, range] of Object.entries<string>(devDependencies)) {
    if (!range.startsWith('workspace:')) continue;
    const home = join(root, 'packages', posix.basename(name));
    devDependencies[name] = `^${readManifest(home).version}`;
  }
  const { oxfmt } = readManifest(join(root, 'packages/cli')).devDependencies;
  return {
    scripts,
    devDependencies: Object.fromEntries(
      Object.entries<string>({ ...devDependencies, oxfmt: `^${oxfmt}` }).sort(),
    ),
    files: withFormatter(readFiles(folder, '')),
  };
}

/** A new project has no formatter yet, and nothing else lays out its function bodies. */
function withFormatter(files: readonly StarterFile[]): StarterFile[] {
  const textFile = (path: string, text: string): StarterFile => ({
    path,
    base64: Buffer.from(text).toString('base64'),
    isExecutable: false,
  });
  return [
    textFile('.oxfmtrc.json', OXFMT_CONFIG),
    ...files.map((file) => {
      if (file.path !== 'tscgen.yaml') return file;
      const text = Buffer.from(file.base64, 'base64').toString();
      return textFile(
        file.path,
        text.replace(/^outDir:.*\n/m, '$&format: oxfmt\n'),
      );
    }),
  ];
}

function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function readFiles(root: string, folder: string): StarterFile[] {
  return readdirSync(join(root, folder))
    .sort()
    .map((name) => posix.join(folder, name))
    .filter((path) => !LEFT_OUT.test(path))
    .flatMap((path) => {
      const stats = statSync(join(root, path));
      if (stats.isDirectory()) return readFiles(root, path);
      const base64 = readFileSync(join(root, path), 'base64');
      return { path, base64, isExecutable: (stats.mode & 0o100) !== 0 };
    });
}
