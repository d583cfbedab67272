import type { OutputFile } from '@tscgen/core';
import { candidatesFor } from '@tscgen/core/internal';
import path from 'node:path';
import { isDeclarationFile, isTypeScript } from '../disk/file-names';
import { toBuffer } from '../disk/hash';
import { parseModule } from '../outline/parse';
import {
  findSpecifiers,
  mayHaveSpecifiers,
  rewriteSpecifiers,
  type Specifier,
} from '../outline/specifiers';
import { reversibleText } from './reversible-text';

const STATIC_MODULE = /\.static\.([^/]+\.)?([cm]?[jt]s|[jt]sx)$/i;
const JAVASCRIPT = /\.([cm]?js|jsx)$/;

/**
 * Turns a static file's import of `./b.js` into `./b.ts`, where that is the file
 * that the output has. It runs after the templates, as a static file may import
 * what they make.
 */
export function addTsEndings(files: readonly OutputFile[]): OutputFile[] {
  const paths = new Set(files.map((file) => file.path));
  return files.map((file) => {
    const { copied, template = '' } = file.origin;
    if (!copied || !STATIC_MODULE.test(template)) return file;
    const { text, encode } = reversibleText(toBuffer(file.content));
    if (!mayHaveSpecifiers(text)) return file;
    const specifiers = findSpecifiers(text, parseModule(file.path, text));
    const folder = path.posix.dirname(file.path);
    const exists = (name: string): boolean =>
      paths.has(path.posix.join(folder, name));
    const linked = rewriteSpecifiers(text, specifiers, (specifier) =>
      withTsEnding(specifier, exists),
    );
    return { ...file, content: encode(linked) };
  });
}

/**
 * Two kinds of specifier may load as they are, and so stay. A bundler finds one
 * with no ending. The argument of `require` or `new URL` is right in compiled
 * code, where `rewriteRelativeImportExtensions` would not turn `.ts` back.
 */
function withTsEnding(
  { text, isImport }: Specifier,
  exists: (name: string) => boolean,
): string {
  const [, name = '', query = ''] = /^([^?]*)(.*)$/s.exec(text)!;
  if (!isImport || !JAVASCRIPT.test(name) || exists(name)) return text;
  const found = candidatesFor(name, []).find(
    (file) => isTypeScript(file) && !isDeclarationFile(file) && exists(file),
  );
  return found === undefined ? text : found + query;
}
