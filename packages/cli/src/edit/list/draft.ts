import { continuesStatement, takesTrailingComments, type List } from './list';

/** A new entry, not yet indented, and with no separator or semicolon. */
export interface Draft {
  readonly body: string;
  /** The comments before it, with the white space that follows them. */
  readonly lead?: string;
  /** The comments after it. */
  readonly trail?: string;
  readonly takesSemicolon?: boolean;
  readonly family?: string | undefined;
}

/** How the file is written, for where a list has no entry to go by. */
export interface ListStyle {
  readonly indentUnit: string;
  readonly semicolons: boolean;
  readonly trailingCommas: boolean;
  /** Whether an empty list is filled on its own line, and with this inside its brackets. */
  readonly inlinePadding?: string | undefined;
}

/** What is around the place of a draft. */
export interface Neighbourhood {
  readonly separator: string;
  readonly startsLine: boolean;
  readonly endsLine: boolean;
  readonly followsOpen: boolean;
  readonly precedesContinuation: boolean;
}

export function needsOwnLine({ lead = '', trail = '' }: Draft): boolean {
  return lead.includes('\n') || trail !== '';
}

/** The draft, with its trailing comment above it if the list takes none. */
export function fitted(list: List, draft: Draft): Draft {
  const { lead = '', trail } = draft;
  if (!trail || takesTrailingComments(list)) return draft;
  return { ...draft, lead: `${lead}${trail}\n`, trail: '' };
}

function isOpen(draft: Draft, style: ListStyle): boolean {
  return draft.takesSemicolon === true && !style.semicolons;
}

export function writeDraft(
  draft: Draft,
  style: ListStyle,
  around: Neighbourhood,
): string {
  const { lead = '', body, trail = '' } = draft;
  // With no semicolons the guard is always there, as the statement above may change.
  const needsGuard =
    around.followsOpen || (around.startsLine && isOpen(draft, style));
  const guard = needsGuard && continuesStatement(body) ? ';' : '';
  const mustClose = !around.endsLine || around.precedesContinuation;
  const semicolon =
    draft.takesSemicolon && (style.semicolons || mustClose) ? ';' : '';
  const code = guard + body + semicolon + around.separator;
  if (trail === '') return lead + code;
  // A line comment would swallow whatever follows on its line.
  return around.endsLine
    ? `${lead}${code} ${trail}`
    : `${lead}${trail}\n${code}`;
}

/** Drafts in a row. `around` is about the two ends of the row. */
export function writeDrafts(
  drafts: readonly Draft[],
  style: ListStyle,
  around: Omit<Neighbourhood, 'startsLine'>,
  between: {
    separator: string;
    breaks: boolean;
    space?: string;
    blanks: boolean;
  },
): string {
  return drafts
    .map((draft, index) => {
      const previous = drafts[index - 1];
      const next = drafts[index + 1];
      const written = writeDraft(draft, style, {
        ...around,
        startsLine: between.breaks,
        ...(previous && {
          followsOpen: between.breaks && isOpen(previous, style),
        }),
        ...(next && {
          separator: between.separator,
          endsLine: between.breaks,
          precedesContinuation: false,
        }),
      });
      if (!next) return written;
      if (!between.breaks) return written + (between.space ?? ' ');
      return (
        written + (between.blanks && standApart(draft, next) ? '\n\n' : '\n')
      );
    })
    .join('');
}

/** Whether two statements or class members have a blank line between them. */
export function standApart(
  first: { readonly family?: string | undefined },
  second: { readonly family?: string | undefined },
): boolean {
  return first.family === undefined || first.family !== second.family;
}
