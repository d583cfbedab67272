import { TscgenError, type Template } from '@tscgen/core';
import { defineCopy } from '@tscgen/core/internal';
import { readFileSync } from 'node:fs';
import type { ParseResult } from 'oxc-parser';
import { isSourceCode } from '../disk/file-names';
import { positionAfter } from '../disk/position';
import { readingSource } from '../disk/read-source';
import type { SourceFile } from '../handoff/sources';
import { exportsOf } from '../outline/exports';
import { parseModule } from '../outline/parse';
import { findSpecifiers, mayHaveSpecifiers } from '../outline/specifiers';
import { reversibleText } from './reversible-text';
import { linkStaticFile, type FolderPosition } from './static-specifiers';

/** A static file or an asset. It is parsed only if something depends on its syntax. */
export function loadCopy(
  { kind, path: file, mode, isPortable }: SourceFile,
  position: FolderPosition,
): Template {
  const bytes = readingSource(file, () => readFileSync(file));
  if (!isSourceCode(file)) {
    return defineCopy({ file, mode, content: bytes });
  }
  const { text, encode } = reversibleText(bytes);
  let parsed: ParseResult | undefined;
  const parse = (): ParseResult => (parsed ??= parseOrThrow(file, text));
  function link(replace?: (specifier: string) => string): Buffer {
    // A file that needs no change may have syntax that the parser doesn't know.
    const result = /["'`].*\.static\b/i.test(text)
      ? parse()
      : parseModule(file, text);
    const specifiers = findSpecifiers(text, result);
    return encode(linkStaticFile(file, text, specifiers, position, replace));
  }
  const isLinked = kind === 'static' && mayHaveSpecifiers(text);
  return defineCopy({
    file,
    mode,
    // In a portable folder, the one pass over the imports waits for the link step.
    content: isLinked && !isPortable ? link() : bytes,
    readExports: () => exportsOf(parse().program),
    withImports: isLinked && isPortable ? link : undefined,
  });
}

function parseOrThrow(file: string, text: string): ParseResult {
  const result = parseModule(file, text);
  const [error] = result.errors;
  if (!error) return result;
  const before = text.slice(0, error.labels.at(-1)?.start ?? 0);
  throw new TscgenError(
    'template-syntax',
    `The file doesn't parse: ${error.message}.`,
    {
      location: { file, ...positionAfter(before.replace(/^\uFEFF/, '')) },
      hint: 'Fix the file at that place, then run again.',
    },
  );
}
