/** What other dialects have, and JavaScript would misread or only its newest versions take. */
const FOREIGN = /\[:\w+:\]|\(\?[a-z-]+:|\[[^\]]*&&\[/;

/** Without the `u` flag, `\p{Alpha}` and its like would stand for their letters. */
const LETTER_ESCAPE = /^\\[ac-eg-mo-qyzACE-RT-VX-Z]/;

/** What a document's pattern means in JavaScript, if it can be said there. */
export function readPattern(pattern: string): RegExp | undefined {
  const source = compile(pattern, 'u') ? pattern : translate(pattern);
  if (FOREIGN.test(source)) return undefined;
  const escapes = source.match(/\\./g) ?? [];
  const isMisread = escapes.some((e) => e !== '\\d' && LETTER_ESCAPE.test(e));
  return compile(source, 'u') ?? (isMisread ? undefined : compile(source, ''));
}

/** Respells the anchors of other dialects, and escapes that need none, such as `\_`. */
function translate(pattern: string): string {
  return pattern.replace(/\\(.)/gs, (escape, char: string) => {
    if (char === 'A') return '^';
    if (char === 'z' || char === 'Z') return '$';
    if (char === '-') return '\\x2d';
    return /[ !"#%&',:;<=>@_`~]/.test(char) ? char : escape;
  });
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
