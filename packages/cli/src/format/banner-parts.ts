/** A line of a banner, or the lines of one block comment. */
export interface BannerPart {
  /** As typed. */
  readonly lines: readonly string[];
  /** How it opens, if it was typed as a comment. */
  readonly mark?: string;
  /** Its text without comment marks, if it speaks to a linter, formatter or compiler. */
  readonly directive?: string;
  /** Whether a tool reads it: it is a directive, or a comment such as `//go:build linux`. */
  readonly isSwitch: boolean;
}

const RULES = String.raw`(?:\s+[\w@/-]+(?:\s*,\s*[\w@/-]+)*)?(?:\s+--\s.*)?`;

/** Whole directives, so that a sentence that starts with a tool's name stays prose. */
const DIRECTIVE = new RegExp(
  `^(?:${[
    `(?:es|ox|style)lint-disable${RULES}`,
    String.raw`eslint\s+["']?[\w@/-]+["']?\s*:.*`,
    String.raw`@ts-(?:no)?check\b.*`,
    String.raw`biome-ignore-all\s.*`,
    '(?:prettier|oxfmt)-ignore',
  ].join('|')})$`,
);

/** Switches that belong to one comment syntax, and so are never spelled anew. */
const OTHER_SWITCH = new RegExp(
  `^(?:${[
    String.raw`/\s*<reference\s`,
    String.raw`@(?:flow|noflow|jsx\w*)\b`,
    '(?:tslint|swiftlint):(?:dis|en)able',
    '(?:deno-lint|deno-fmt|dprint)-ignore-file',
    '(?:istanbul|[cv]8) ignore ',
    'markdownlint-disable',
    'yamllint disable',
    'shellcheck [a-z-]+=',
    '(?:flake8|ruff): *noqa',
    '(?:type|mypy): *ignore',
    'ignore_for_file:',
    'go:[a-z]',
    String.raw`Code generated .* DO NOT EDIT\.$`,
  ].join('|')})`,
);

const BLOCK = String.raw`/\*(?:(?!\*/)[^])*\*/|<!--(?:(?!-->)[^])*-->`;

/** A block comment with its lines to itself, or else one line. */
const PIECE = new RegExp(`^ *(?:${BLOCK}) *$|^.*$`, 'gm');

/** A rule such as `-----` or a flag such as `--dry-run` is no comment. */
const LINE_COMMENT =
  /^ *((?:\/\/|#|--|;)(?= |$)|\/\/(?=@|\/ *<|[a-z]+[-:][a-z]))/;

export function splitBanner(banner: string): BannerPart[] {
  const text = banner
    .trim()
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => line.replace(/\p{Cc}/gu, ' '))
    .join('\n');
  return [...text.matchAll(PIECE)].map(([piece]) => partOf(piece));
}

/** The directives and the prose of a line such as `<!-- eslint-disable --> Generated.` */
export function splitLine(part: BannerPart): BannerPart[] {
  if (part.mark !== undefined) return [part];
  const parts = part.lines[0]!.split(new RegExp(`(${BLOCK})`))
    .map((piece) => piece.trim())
    .filter((piece) => piece !== '')
    .map(partOf);
  return parts.some(({ directive }) => directive) ? parts : [part];
}

function partOf(text: string): BannerPart {
  const isBlock = new RegExp(`^ *(?:${BLOCK}) *$`).test(text);
  const mark = (isBlock ? /(\/\*|<!--)/ : LINE_COMMENT).exec(text)?.[1];
  const body = text
    .trim()
    .slice(mark?.length)
    .replace(isBlock ? /\*\/$|-->$/ : /$/, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  const directive = DIRECTIVE.test(body) ? body : undefined;
  // The body of a doc comment starts with the second star of `/**`.
  const isSwitch = !!directive || OTHER_SWITCH.test(body.replace(/^[* ]+/, ''));
  return { lines: text.split('\n'), mark, directive, isSwitch };
}
