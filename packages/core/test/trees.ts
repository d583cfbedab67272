import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { defineDir, register } from '../src';

/** A folder that lasts as long as the test. */
export function folder(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tscgen-core-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), content);
  }
  return root;
}

/** The content of each file, by path. */
export async function contents(tree, options = undefined) {
  const template = 'materialize' in tree ? tree : defineDir(tree);
  const files = await template.materialize(options);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

/** The error that a tree fails with. */
export async function failure(tree, options = undefined) {
  const made = await contents(tree, options).catch((error) => error);
  if (made instanceof Error) return made;
  throw new Error(`No error; made ${JSON.stringify(made)}`);
}

/** A single export file. `make` gets the registration, for references to itself. */
export function file(keys, make, imports = () => []) {
  const self = register(...keys);
  return self.generateExports(() => ({
    imports: imports(),
    exports: make(self),
  }));
}

export function node(root, ...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
  });
  return (stdout + stderr).trim();
}

export const NODENEXT = { module: 'nodenext', verbatimModuleSyntax: true };
export const COMMONJS = { module: 'commonjs', esModuleInterop: true };

/** Compiles files strictly into `dist`, and gives the compiler's complaints. */
export function compile(files, options = NODENEXT) {
  const type = options.module === 'commonjs' ? 'commonjs' : 'module';
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    skipLibCheck: true,
    rootDir: '.',
    outDir: 'dist',
    ...options,
  };
  const root = folder({
    ...files,
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  return { root, errors: node(root, tsc) };
}

export const MODERN = { importExtension: 'js', verbatimModuleSyntax: true };

/** Generates a tree as ES modules, compiles it, and evaluates `expression` with `m` as `entry`. */
export async function evaluate(tree, entry, expression, extra = {}) {
  const { root, errors } = compile({
    ...(await contents(tree, MODERN)),
    ...extra,
  });
  const script = `import * as m from './dist/${entry}'; console.log(JSON.stringify(${expression}))`;
  return errors || node(root, '--input-type=module', '-e', script);
}
