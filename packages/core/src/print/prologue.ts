const TRIVIA = /\s*(#!.*|\/\/.*|\/\*[^]*?\*\/)/y;

/** A string is a directive if it is a whole statement: nothing after it goes on with the expression. */
const DIRECTIVE = /\s*(?:'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*")/y;
const CONTINUATION =
  /^(?:[.[(`*/%,?:<>=&|^]|\+(?!\+)|-(?!-)|!=|in\b|instanceof\b)/;

/** `eslint-disable` and its like are not among these: they work below an import too. */
const FILE_PRAGMAS = [
  /@ts-(?:no)?check\b|@ts-self-types\b/,
  /@jsx(?:Frag|ImportSource|Runtime)?\s/,
  /@jest-environment\b/,
  /@(?:no)?flow(?:\s+(?:strict|strict-local|weak))?\s*(?:\*\/|$)/,
  /@(?:no)?(?:format|prettier)\s*(?:\*\/|$)/,
  /@packageDocumentation\b|@bun\b/,
  /biome-ignore-all\b|(?:deno-lint|deno-fmt|dprint)-ignore-file\b/,
];

/** A comment that speaks for the whole file, and that tools look for above the first statement. */
const FILE_COMMENT = new RegExp(
  `^#!|^///\\s*<|(?:^[ \\t/*!]*|[ \\t](?=@jsx|@jest-))(?:${FILE_PRAGMAS.map(({ source }) => source).join('|')})`,
  'im',
);

/**
 * The end of what must stay above the imports: a shebang, directives, and
 * comments about the whole file. Comments after the last of those belong to the
 * code that follows, as a doc comment does.
 */
export function endOfPrologue(text: string): number {
  let end = 0;
  let hasDirective = false;
  for (let at = 0; ;) {
    const comment = matchAt(TRIVIA, text, at);
    const directive = comment ? undefined : endOfDirective(text, at);
    if (comment) {
      const isOnSameLine = end > 0 && at === end && !/^\s*\n/.test(comment[0]);
      at += comment[0].length;
      // `/** doc */ const a` shares a line with its declaration, and not with what came before.
      const endsLine = matchAt(/[ \t]*(?:\r?\n|$)/y, text, at) !== null;
      const isPragma = !hasDirective && FILE_COMMENT.test(comment[1]!);
      if (isPragma || (isOnSameLine && endsLine)) end = at;
    } else if (directive !== undefined) {
      at = directive;
      end = directive;
      hasDirective = true;
    } else {
      return end === 0
        ? 0
        : end + matchAt(/(?:\s*\n|[ \t]*)/y, text, end)![0].length;
    }
  }
}

function endOfDirective(text: string, start: number): number | undefined {
  const literal = matchAt(DIRECTIVE, text, start);
  if (!literal) return undefined;
  const end = start + literal[0].length;
  let next = end;
  for (let trivia; (trivia = matchAt(TRIVIA, text, next));)
    next += trivia[0].length;
  next += matchAt(/\s*/y, text, next)![0].length;
  if (text[next] === ';') return next + 1;
  const endsLine = next === text.length || text.slice(end, next).includes('\n');
  return endsLine && !CONTINUATION.test(text.slice(next, next + 11))
    ? end
    : undefined;
}

function matchAt(
  pattern: RegExp,
  text: string,
  at: number,
): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
