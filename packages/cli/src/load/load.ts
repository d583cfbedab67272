import { TscgenError, type Template } from '@tscgen/core';
import { defineEntries, isTemplate, withSource } from '@tscgen/core/internal';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SourceEntry, SourceFile } from '../handoff/sources';
import { loadFailure } from './failure';
import { loadCopy } from './load-copy';

/** Turns a tree of source files into a tree of templates. */
export function load(root: SourceEntry): Promise<Template> {
  const kinds = new Map(filesIn(root).map(({ path, kind }) => [path, kind]));
  async function visit(source: SourceEntry, depth: number): Promise<Template> {
    if (source.kind === 'folder') {
      const entries: [string, Template][] = [];
      // One at a time: modules in a cycle then always run in the same order.
      for (const entry of source.entries) {
        entries.push([entry.name, await visit(entry, depth + 1)]);
      }
      return defineEntries(entries);
    }
    return source.kind === 'static' || source.kind === 'asset'
      ? loadCopy(source, { kinds, depth })
      : withSource(await importTemplate(source), source.path);
  }
  return visit(root, -1);
}

function filesIn(source: SourceEntry): SourceFile[] {
  return source.kind === 'folder' ? source.entries.flatMap(filesIn) : [source];
}

interface ModuleExports {
  readonly default?: unknown;
  readonly __esModule?: boolean;
}

/** The default export of one of the user's modules. */
export async function importDefault(file: string): Promise<unknown> {
  try {
    const exports = (await import(pathToFileURL(file).href)) as ModuleExports;
    // A host that compiles to CommonJS wraps the exports once more.
    const inner = exports.default as ModuleExports | undefined;
    return await (inner?.__esModule ? inner.default : inner);
  } catch (error) {
    throw loadFailure(error, file);
  }
}

async function importTemplate(source: SourceFile): Promise<Template> {
  const value = await importDefault(source.path);
  if (isTemplate(value) && (source.kind !== 'export' || value.kind !== 'dir')) {
    return value;
  }
  const [summary, hint] = whyNoTemplate(value, source);
  throw new TscgenError('no-template', summary, {
    location: { file: source.path },
    hint,
  });
}

function whyNoTemplate(
  value: unknown,
  source: SourceFile,
): [summary: string, hint: string] {
  const { name, ext } = path.parse(source.path);
  if (isTemplate(value)) {
    return [
      'The default export is a folder, but the name is that of a file.',
      `Rename it to ${name}.tpl${ext}.`,
    ];
  }
  const has = (method: string): boolean => method in Object(value);
  if (has('generateExports') || has('generateFile')) {
    const method = has('generateExports') ? 'generateExports' : 'generateFile';
    return [
      'The default export is not a finished template.',
      `Export the result of its .${method}(…).`,
    ];
  }
  return [
    value === undefined
      ? 'The template has no default export.'
      : 'The default export is not a template.',
    source.kind === 'template'
      ? 'Write "export default defineFile(…)" or "export default defineDir(…)".'
      : `Write "export default register(…).generateExports(…)". To copy the file, name it ${name}.static${ext}; for a helper, (${name})${ext}.`,
  ];
}
