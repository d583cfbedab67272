/** Whatever ends a line in JavaScript. */
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/**
 * What a string may have to escape: quotes, backslashes, `${`, and characters
 * that a UTF-8 file can't hold or that an editor would hide or reorder.
 */
const UNSAFE =
  /[\\'"`\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff\ufffd]|\$\{/gu;
const PLAIN = /^[ !#%&(-[\]-_a-~]*$/;

const SHORT: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
};

/** The text as it is written between two of these quotes. */
export function escapeText(text: string, delimiter: string): string {
  return text.replace(UNSAFE, (found) => {
    if (found === '${') return delimiter === '`' ? '\\${' : found;
    if (`'"\``.includes(found))
      return found === delimiter ? `\\${found}` : found;
    const code = found.charCodeAt(0).toString(16).padStart(4, '0');
    return SHORT[found] ?? `\\u${code}`;
  });
}

/**
 * A string literal. As in Prettier with `singleQuote`, it has single quotes
 * unless double ones need fewer escapes:
 *   it's  →  "it's"
 */
export function quote(text: string): string {
  if (PLAIN.test(text)) return `'${text}'`;
  const delimiter = text.split("'").length > text.split('"').length ? '"' : "'";
  return delimiter + escapeText(text, delimiter) + delimiter;
}

const UNSAFE_IN_COMMENT =
  /\*\/|@(?=ts-|jsx)(?<=^[\s*/]*@)|@internal|(?![\t\n\r])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gmu;
/** Finds all that the pattern above does, in a fraction of its time. */
const SUSPECT = /\*\/|@ts-|@jsx|@internal|[^\t\n\r -~\xa0-\u2029]/;

/** Text that can neither end a comment nor instruct the compiler from one. */
export function escapeComment(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(UNSAFE_IN_COMMENT, (found) => {
    if (found === '*/') return '*\\/';
    // `stripInternal` looks for this text anywhere in a comment.
    if (found === '@internal') return '@\\internal';
    return found === '@' ? '\\@' : escapeText(found, '');
  });
}
