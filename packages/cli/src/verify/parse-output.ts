import type { OxcError, ParseResult } from 'oxc-parser';
import { parseModule } from '../outline/parse';

export interface ParsedOutput {
  readonly parsed: ParseResult;
  readonly error: OxcError | undefined;
}

/** Parses an output file as its extension says, and finds its first syntax error. */
export function parseOutput(path: string, text: string): ParsedOutput {
  const result = parseAs(path, text, undefined);
  if (!result.error || !/\.js$/i.test(path)) return result;
  // A .js file may be CommonJS, which allows `return` outside a function.
  const asCommonJs = parseAs(path, text, 'commonjs');
  return asCommonJs.error ? result : asCommonJs;
}

function parseAs(
  path: string,
  text: string,
  sourceType: 'commonjs' | undefined,
): ParsedOutput {
  const parsed = parseModule(path, text, {
    ...(sourceType && { sourceType }),
    astType: 'ts',
    // The language counts a name that is declared twice as a syntax error, too.
    showSemanticErrors: true,
  });
  const error = parsed.errors.find(
    (one) => String(one.severity) === 'Error' && !isExcused(one, parsed, text),
  );
  return { parsed, error };
}

/** Whether the parser could read on, and the compiler would let the error pass. */
function isExcused(
  { labels }: OxcError,
  parsed: ParseResult,
  text: string,
): boolean {
  if (parsed.program.body.length === 0) return false;
  return labels.some(({ start, end }) => {
    // As in `interface A {};`, which in a .d.ts file passes under skipLibCheck.
    if (/\}\s*$/.test(text.slice(0, start)) && text.slice(start, end) === ';')
      return true;
    const lineAbove = text.slice(0, start).split('\n').at(-2) ?? '';
    return /^\s*\/[/*]+\s*@ts-(?:ignore|expect-error)\b/.test(lineAbove);
  });
}
