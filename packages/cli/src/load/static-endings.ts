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
const ENDINGS = ['.ts', '.tsx', '.js', '.json', '.mts', '.cts'];

/**
 * Makes each static file name the output's TypeScript files in full, as in
 * `./b.ts` for `./b.js` or `./b`. It follows the templates, as a static file
 * may import what they make.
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

function withTsEnding(
  { text, isExact }: Specifier,
  exists: (name: string) => boolean,
): string {
  const [, name = '', query = ''] = /^([^?]*)(.*)$/s.exec(text)!;
  const namesFolder = /(^|\/)\.{0,2}$/.test(name);
  const target = namesFolder ? name.replace(/\/?$/, '/') : name;
  const candidates = [
    name,
    ...candidatesFor(target, isExact ? [] : ENDINGS).filter(
      (file) => !isDeclarationFile(file),
    ),
  ];
  const found = candidates.find(exists);
  return found !== undefined && isTypeScript(found) ? found + query : text;
}
