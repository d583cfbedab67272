import {
  defineFile,
  isTscgenError,
  type FileContent,
  type Template,
} from '@tscgen/core';
import { defineEntries, isTemplate, withSource } from '@tscgen/core/internal';
import { pathToFileURL } from 'node:url';
import { isTypeScript } from '../disk/file-names';
import type { SourceEntry, SourceFile } from '../handoff/sources';
import { loadFailure } from './failure';
import { loadCopy } from './load-copy';
import { noTemplate, withWayToCopy } from './no-template';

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
  try {
    return asTemplate(await importDefault(source.path), source);
  } catch (error) {
    if (isTypeScript(source.path) || !isTscgenError(error)) throw error;
    throw withWayToCopy(error, source.path);
  }
}

function asTemplate(value: unknown, source: SourceFile): Template {
  if (isTemplate(value) && (source.kind !== 'export' || value.kind !== 'dir')) {
    return value;
  }
  // A function in a `.tpl.js` may as well be another engine's compiled template.
  const mayBeFunction = source.kind === 'template' && isTypeScript(source.path);
  if (mayBeFunction && typeof value === 'function' && value.length === 0) {
    return defineFile(value as () => FileContent);
  }
  throw noTemplate(value, source);
}
