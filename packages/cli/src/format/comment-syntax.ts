import type { BannerPart } from './banner-parts';

/** How one kind of file spells its comments. */
export interface CommentSyntax {
  /** Turns a line of any text into a comment. */
  readonly prose: (line: string) => string;
  /** Whether this is a whole comment here, just as it was typed. */
  readonly isComment: (part: BannerPart) => boolean;
  /** The spelling that a directive's tool obeys, if that tool reads such files. */
  readonly directive?: (text: string) => string | undefined;
}

const prefixed = (prefix: string): CommentSyntax => ({
  prose: (line) => `${prefix} ${line}`.trimEnd(),
  isComment: ({ mark }) => mark === prefix,
});

const hash = prefixed('#');
const slashes = prefixed('//');

const stars: CommentSyntax = {
  prose: (line) => `/* ${line.replaceAll('*/', '*\\/')} */`,
  isComment: ({ mark }) => mark === '/*',
  directive: (text) =>
    text.startsWith('@ts-') ? undefined : stars.prose(text),
};

const cStyle: CommentSyntax = {
  prose: slashes.prose,
  // In Rust, Swift and others, a second `/*` opens a comment of its own.
  isComment: (part) =>
    slashes.isComment(part) ||
    (stars.isComment(part) && part.lines.join().split('/*').length === 2),
};

const script: CommentSyntax = {
  prose: slashes.prose,
  isComment: (part) => slashes.isComment(part) || stars.isComment(part),
  // ESLint obeys only block comments, and TypeScript only line comments.
  directive: (text) =>
    text.startsWith('eslint') ? stars.prose(text) : slashes.prose(text),
};

// These languages decode \u000a before they look for the end of a comment.
const jvm: CommentSyntax = {
  prose: (line) => slashes.prose(line.replace(/\\(?=u)/g, '\\ ')),
  isComment: (part) =>
    cStyle.isComment(part) && !part.lines.join().includes('\\u'),
};

const xml: CommentSyntax = {
  prose: (line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`,
  isComment: ({ mark, lines }) =>
    mark === '<!--' && /^ *<!--(?!-?>)(?:-?[^-])*--> *$/.test(lines.join()),
};

const markup: CommentSyntax = {
  ...xml,
  // A reason follows two dashes, which a comment can't hold.
  directive: (text) =>
    text.startsWith('@ts-')
      ? undefined
      : xml.prose(text.replace(/\s--\s.*/, '')),
};

const SYNTAXES: [CommentSyntax, string][] = [
  [script, 'ts tsx mts cts js jsx mjs cjs jsonc json5 scss less'],
  [cStyle, 'c h cc cpp hpp cs go rs swift kt kts dart proto'],
  [slashes, 'prisma zig'],
  [jvm, 'java scala groovy gradle'],
  [hash, 'yaml yml toml graphql gql tf tfvars hcl env properties py pyi rb'],
  [hash, 'sh bash zsh fish ps1 pl r ex exs nix cmake mk makefile dockerfile'],
  [hash, 'gitignore gitattributes dockerignore npmignore prettierignore'],
  [hash, 'editorconfig npmrc'],
  [prefixed('--'), 'sql lua hs elm'],
  [prefixed(';'), 'ini'],
  [stars, 'css'],
  [markup, 'html htm md markdown vue svelte'],
  [xml, 'xhtml xml xsd xsl svg plist csproj'],
];

const BY_ENDING = new Map(
  SYNTAXES.flatMap(([comment, endings]) =>
    endings.split(' ').map((ending) => [ending, comment] as const),
  ),
);

/** How to write a comment in this file, or `undefined` if we know of no way. */
export function commentSyntaxOf(
  path: string,
  text: string,
): CommentSyntax | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const isNamed = name.includes('.') || /^(make|docker)file$/.test(name);
  if (isNamed) {
    const byEnding = BY_ENDING.get(name.slice(name.lastIndexOf('.') + 1));
    return byEnding ?? (name.startsWith('.env.') ? hash : undefined);
  }
  const shebang = /^#!.*/.exec(text)?.[0] ?? '';
  if (/\b(node|deno|bun|tsx)\b/.test(shebang)) return script;
  return /\b(\w*sh|python[\d.]*|ruby|perl)\b/.test(shebang) ? hash : undefined;
}
