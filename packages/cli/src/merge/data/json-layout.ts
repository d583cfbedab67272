import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';

export const STRING_OR_COMMENT =
  /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/[^\n]*|\/\*[^]*?\*\//g;
const SPACE_OR_TOKEN = new RegExp(`\\s+|(${STRING_OR_COMMENT.source})`, 'g');

/** A JSON text with the indentation of `model`, or minified if that is. */
export function inLayoutOf(model: string, text: string): string {
  const wanted = indentOf(model);
  const own = indentOf(text);
  if (wanted === undefined) return isMinified(model) ? minify(text) : text;
  if (own === undefined) return spread(text, wanted);
  return text.replace(new RegExp(`^(?:${own})+`, 'gm'), (indent) =>
    wanted.repeat(indent.length / own.length),
  );
}

function indentOf(text: string): string | undefined {
  return /\n([ \t]+)["[{]/.exec(text)?.[1];
}

function isMinified(text: string): boolean {
  return !/\s/.test(text.replace(STRING_OR_COMMENT, '').trim());
}

function minify(text: string): string {
  const tokens = text.replace(
    SPACE_OR_TOKEN,
    (_, token: string | undefined = '') =>
      token.startsWith('//') ? `${token}\n` : token,
  );
  return `${tokens}\n`;
}

function spread(text: string, indent: string): string {
  // An import would load the library on every run.
  const { format } = createRequire(import.meta.url)(
    'jsonc-parser',
  ) as typeof Jsonc;
  const edits = format(text, undefined, {
    insertSpaces: !indent.includes('\t'),
    tabSize: indent.length,
    insertFinalNewline: true,
  });
  // The library's own way to apply edits copies the text once for each.
  let result = '';
  let at = 0;
  for (const { offset, length, content } of edits) {
    result += text.slice(at, offset) + content;
    at = offset + length;
  }
  return result + text.slice(at);
}
