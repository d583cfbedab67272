/** What works only at the very top of a file, and so stays above the banner. */
const FIRST_LINES = new RegExp(
  `^(?:${[
    /#!.*/,
    /<\?xml\s[^>]*>/,
    /<\?php\b[^]*?\?>/,
    /<!doctype html[^>[]*>/,
    /@charset "[^"]*";/,
    // Python and Ruby encodings, Dockerfile directives, cloud-init.
    /#(?:.*coding[:=]|\s*(?:syntax|escape|check)\s*=|cloud-config).*/,
    /[ \t]+#\s*(?:syntax|escape|check)\s*=.*/,
    /## template: ?jinja.*/,
    // Zsh completions, RAML, Swift packages, Liquibase.
    /#(?:compdef|autoload|%RAML)\b.*/,
    /\/\/ ?swift-tools-version.*/,
    /-- ?liquibase formatted sql.*/,
    // Jest reads only the first comment.
    /\s*\/\*(?=(?:(?!\*\/)[^])*@jest-environment)[^]*?\*\//,
  ]
    .map(({ source }) => `${source}(?:\\r?\\n)?`)
    .join('|')})*`,
  'i',
);

/** Python also takes an encoding from the second line, after any comment or none. */
const SECOND_LINE_ENCODING =
  /^(?!#!|#.*coding[:=])[ \t]*(?:#.*)?\r?\n[ \t]*#.*coding[:=].*(?:\r?\n)?/;

/** The first that fits counts. */
const FRONT_MATTER = [
  /^(---|\+\+\+)\r?\n(?:[^]*?\n)??\1(?:\r?\n|$)/,
  // With a language as in `---json`, trailing spaces, or YAML's own end mark.
  /^(---|\+\+\+|;;;) ?[a-z]*[ \t]*\r?\n(?:[^]*?\n)??(?:\1|\.\.\.)[ \t]*(?:\r?\n|$)/,
];

/** Hugo's pages may start with bare JSON. */
const JSON_FRONT_MATTER = /^\{\r?\n\s*"[^]*?\n\}[ \t]*(?:\r?\n|$)/;

/** Site generators read front matter in these. In YAML, SQL or Lua, `---` means something else. */
const TAKES_FRONT_MATTER =
  /\.(md|markdown|x?html?|xml|xsl|svg|vue|svelte|s?css|less|[cm]?[jt]sx?)$/i;

/** The start of a file that must stay above the banner; `undefined` if no place is safe. */
export function preambleOf(path: string, text: string): string | undefined {
  let end = text.startsWith('\uFEFF') ? 1 : 0;
  const skip = (...patterns: RegExp[]): void => {
    const rest = text.slice(end);
    const match = patterns.map((pattern) => pattern.exec(rest)).find(Boolean);
    end += match?.[0].length ?? 0;
  };

  if (/\.(md|markdown|html?)$/i.test(path)) {
    skip(...FRONT_MATTER, JSON_FRONT_MATTER);
  } else if (TAKES_FRONT_MATTER.test(path)) {
    skip(...FRONT_MATTER);
  }
  if (/\.pyi?$/i.test(path)) skip(SECOND_LINE_ENCODING);
  if (!/\.(md|markdown)$/i.test(path)) skip(FIRST_LINES);
  // PHP that is never closed takes up the rest of the file.
  return /^<\?php\b/i.test(text.slice(end)) ? undefined : text.slice(0, end);
}
