/** A line of a banner, or the lines of one block comment. */
export interface BannerPart {
  /** As typed. */
  readonly lines: readonly string[];
  /** How it opens, if it was typed as a comment. */
  readonly mark?: string;
  /** Its text without comment marks, if it speaks to a linter, formatter or compiler. */
  readonly directive?: string;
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

const BLOCK = String.raw`/\*(?:(?!\*/)[^])*\*/|<!--(?:(?!-->)[^])*-->`;

/** A block comment with its lines to itself, or else one line. */
const PIECE = new RegExp(`^ *(?:${BLOCK}) *$|^.*$`, 'gm');

/** A rule such as `-----` or a flag such as `--dry-run` is no comment. */
const LINE_COMMENT = /^ *((?:\/\/|#|--|;)(?= |$)|\/\/(?=@|\/ *<|[a-z]+-[a-z]))/;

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
  return {
    lines: text.split('\n'),
    mark,
    directive: DIRECTIVE.test(body) ? body : undefined,
  };
}
