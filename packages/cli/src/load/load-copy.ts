import { TscgenError, type Template } from '@tscgen/core';
import { defineCopy } from '@tscgen/core/internal';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type { ParseResult } from 'oxc-parser';
import { reading } from '../disk/read-source';
import type { SourceFile } from '../handoff/sources';
import { endOf } from '../outline/position';
import { parseModule } from '../outline/parse';
import { exportsOf } from '../outline/exports';
import { dropStaticMarks } from './static-specifiers';

/** A static file or an asset. It is parsed only if something depends on its syntax. */
export function loadCopy(
  { kind, path: file, mode }: SourceFile,
  staticFiles: ReadonlySet<string>,
): Template {
  const bytes = reading(file, () => readFileSync(file));
  if (!/\.([cm]?[jt]s|[jt]sx)$/i.test(file)) {
    return defineCopy({ file, mode, content: bytes });
  }
  const { text, encode } = reversibleText(bytes);
  let parsed: ParseResult | undefined;
  const parse = (): ParseResult => (parsed ??= parseOrThrow(file, text));
  const mayNameStatic = kind === 'static' && /["'`].*\.static\b/i.test(text);
  return defineCopy({
    file,
    mode,
    content: mayNameStatic
      ? encode(dropStaticMarks(file, text, parse(), staticFiles))
      : bytes,
    readExports: () => exportsOf(parse().program),
  });
}

/** Text that turns back into the same bytes, whatever their encoding. */
function reversibleText(bytes: Buffer): {
  text: string;
  encode(text: string): Buffer;
} {
  const [first, second] = bytes;
  const isEven = bytes.length % 2 === 0;
  if (isEven && (first === 0 || (first === 0xfe && second === 0xff))) {
    return {
      text: Buffer.from(bytes).swap16().toString('utf16le'),
      encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
  }
  const isUtf16 = second === 0 || (first === 0xff && second === 0xfe);
  const narrow = isUtf8(bytes) ? 'utf8' : 'latin1';
  const encoding = isEven && isUtf16 ? 'utf16le' : narrow;
  return {
    text: bytes.toString(encoding),
    encode: (text) => Buffer.from(text, encoding),
  };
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
      location: { file, ...endOf(before.replace(/^\uFEFF/, '')) },
      hint: 'Mend the file at that place, then run again.',
    },
  );
}
