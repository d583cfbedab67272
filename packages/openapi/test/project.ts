import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, expect } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const bin = join(root, 'node_modules/@tscgen/cli/bin/tscgen.js');
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'openapi é ')));
fs.symlinkSync(
  join(root, 'node_modules'),
  join(scratch, 'node_modules'),
  'junction',
);
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema) => ({
  content: { 'application/json': { schema } },
});
export const string = { type: 'string' };
export const number = { type: 'number' };
export const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
});
export const document = ({ schemas = {}, ...rest }) => ({
  openapi: '3.1.0',
  info: { title: 'Test', version: '1' },
  components: { schemas },
  ...rest,
});

export function createFolder(files = {}) {
  const folder = fs.mkdtempSync(join(scratch, 'case-'));
  const all = { 'package.json': { type: 'module' }, ...files };
  for (const [path, content] of Object.entries(all)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    const text =
      typeof content === 'string' ? content : JSON.stringify(content);
    fs.writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function tscgen(cwd, ...args) {
  const env = { ...process.env, NO_COLOR: '1' };
  return spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

/** A project that generates `out`. `options` is code, to which each `--set` adds. */
export function createProject(files, options = '{}') {
  const entry = pathToFileURL(join(root, 'dist/index.js')).href;
  return createFolder({
    'api.tpl.ts': `
      import * as t from '@tscgen/builders';
      import { Vars } from '@tscgen/core';
      import { openapi } from ${JSON.stringify(entry)};
      export default openapi({ ...Vars.getContextValue(), ...${options} });`,
    'tscgen.yaml': {
      projectDir: 'api.tpl.ts',
      outDir: 'out',
      vars: { spec: Object.keys(files)[0] },
    },
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', verbatimModuleSyntax: true },
    },
    ...files,
  });
}

/** Runs the generator on the first of these files. */
export function run(files, ...args) {
  return runIn(createProject(files), ...args);
}

export function runIn(folder, ...args) {
  return { ...tscgen(folder, 'generate', ...args), ...outputOf(folder) };
}

export function generate(spec, ...args) {
  const result = run({ 'api.json': spec }, ...args);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

export function outputOf(folder) {
  const out = join(folder, 'out');
  return {
    folder,
    wrote: fs.existsSync(out),
    list: (path) => fs.readdirSync(join(out, path)).sort(),
    read: (path) => fs.readFileSync(join(out, path), 'utf8'),
    /** The compiler's complaints about the output and this use of it. */
    check: (usage = '', options = {}) => compile(folder, usage, options),
    /** Compiles the output and imports it. */
    async load() {
      expect(compile(folder, '', { noEmit: false })).toEqual([]);
      return import(pathToFileURL(join(folder, 'dist/out/index.js')).href);
    },
  };
}

const PRELUDE = `import * as api from './out/index.js';
type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
export function same<A, B>(..._: Same<A, B> extends true ? [] : [never]): void {}
export const client = api.createClient({ baseUrl: '/' });
`;

const parsed = new Map();

function compile(folder, usage, overrides) {
  const entry = join(folder, 'usage.ts');
  fs.writeFileSync(entry, PRELUDE + usage);
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noPropertyAccessFromIndexSignature: true,
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      target: 'es2022',
      module: 'nodenext',
      lib: ['es2022', 'dom'],
      types: [],
      typeRoots: [join(root, 'node_modules/@types')],
      skipLibCheck: true,
      noEmit: true,
      outDir: 'dist',
      ...overrides,
    },
    folder,
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  // Parsing the standard library again for each test would take most of the time.
  host.getSourceFile = (file, ...rest) => {
    if (!file.includes('node_modules')) return getSourceFile(file, ...rest);
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  const program = ts.createProgram([entry], options, host);
  program.emit();
  return ts.getPreEmitDiagnostics(program).map((diagnostic) => {
    const { file, start } = diagnostic;
    const line =
      file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${ts.formatDiagnostic(diagnostic, host)}${line}`;
  });
}
