/** Turns lines of any text into comment lines. */
export type Comment = (lines: readonly string[]) => string[];

const prefixed =
  (prefix: string): Comment =>
  (lines) =>
    lines.map((line) => `${prefix} ${line}`.trimEnd());

const enclosed =
  (open: string, close: string, defuse: (line: string) => string): Comment =>
  (lines) =>
    lines.map((line) => `${open} ${defuse(line)} ${close}`);

const slashes = prefixed('//');
const hash = prefixed('#');
// These languages decode \u000a before they look for the end of a comment.
const jvm: Comment = (lines) =>
  slashes(lines.map((line) => line.replace(/\\(?=u)/g, '\\ ')));
const stars = enclosed('/*', '*/', (line) => line.replaceAll('*/', '*\\/'));
const markup = enclosed('<!--', '-->', (line) => line.replace(/-(?=-)/g, '- '));

const SYNTAXES: [Comment, string][] = [
  [slashes, 'ts tsx mts cts js jsx mjs cjs jsonc json5 scss less proto prisma'],
  [slashes, 'c h cc cpp hpp cs go rs swift kt kts dart zig'],
  [jvm, 'java scala groovy gradle'],
  [hash, 'yaml yml toml graphql gql tf tfvars hcl env properties py pyi rb'],
  [hash, 'sh bash zsh fish ps1 pl r ex exs nix cmake mk makefile dockerfile'],
  [hash, 'gitignore gitattributes dockerignore npmignore prettierignore'],
  [hash, 'editorconfig npmrc'],
  [prefixed('--'), 'sql lua hs elm'],
  [prefixed(';'), 'ini'],
  [stars, 'css'],
  [
    markup,
    'html htm xhtml xml xsd xsl svg plist csproj md markdown vue svelte',
  ],
];

const BY_ENDING = new Map(
  SYNTAXES.flatMap(([comment, endings]) =>
    endings.split(' ').map((ending) => [ending, comment] as const),
  ),
);

/** How to write a comment in this file, or `undefined` if we know of no way. */
export function commentFor(path: string, text: string): Comment | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const isNamed = name.includes('.') || /^(make|docker)file$/.test(name);
  if (isNamed) {
    const byEnding = BY_ENDING.get(name.slice(name.lastIndexOf('.') + 1));
    return byEnding ?? (name.startsWith('.env.') ? hash : undefined);
  }
  const shebang = /^#!.*/.exec(text)?.[0] ?? '';
  if (/\b(node|deno|bun|tsx)\b/.test(shebang)) return slashes;
  return /\b(\w*sh|python[\d.]*|ruby|perl)\b/.test(shebang) ? hash : undefined;
}
