// Nodes from an older copy of this package lack the fields that are optional here.
import type { Node } from './node';

/** What a place in free text is inside of. */
export type Mode =
  | 'code'
  | "'"
  | '"'
  | '`'
  | '//'
  | '/*'
  | 'regExp'
  /** `<p>…</p>` */
  | 'jsxChild'
  /** `<a title="…">` */
  | 'jsxString'
  /** `<a title=…>` */
  | 'jsxValue'
  /** `<…>` and `</…>` */
  | 'jsxName'
  /** `<a …>` */
  | 'jsxAttributes';

/** Where free text starts: in code, among children, in a tag or after its `=`. */
export type Start = 'code' | 'jsxChild' | 'jsxAttributes' | 'jsxValue';

/** What can be told about free text without parsing it. */
export interface Outline {
  /** Words that may be names, so not those in strings or after a dot. */
  readonly words: readonly string[];
  readonly declared: readonly TextDeclaration[];
  /** Whether it is safe as an operand with no parentheses around it. */
  readonly isOperand: boolean;
  readonly startsWithBrace: boolean;
  readonly endsInComment: boolean;
  /** Whether it ends where an operand comes next, as `await` and `a +` do. */
  readonly expectsOperand?: boolean;
  /** Its first and its last token. */
  readonly first?: string;
  readonly last?: string;
  /** Whether white space was trimmed from its start, and from its end. */
  readonly spaceBefore?: boolean;
  readonly spaceAfter?: boolean;
}

/** A name that follows a keyword such as `const` or `class` in free text. */
export interface TextDeclaration {
  readonly name: string;
  readonly keyword: string;
  readonly nested: boolean;
  readonly exportedAs: string | undefined;
  /** Whether the name is spliced in, or stands in a destructuring pattern. */
  readonly isIndirect?: boolean;
}

/** Free code with nodes inside it. It may be statements, a value or a type. */
export interface Code {
  readonly kind: 'code';
  readonly lines: readonly CodeLine[];
  readonly outline: Outline;
  readonly role: TextRole | undefined;
  /** The compiler's node, if `fromNode` made this. */
  readonly origin: object | undefined;
  /** What it was made from, in a private form. */
  readonly source?: object;
}

/** What free text is, where that is known. It then gets parentheses in `code`. */
export type TextRole =
  'statement' | 'value' | 'type' | 'classMember' | 'typeMember';

export interface CodeLine {
  /** `undefined` inside a template literal, where indentation is content. */
  readonly indent: number | undefined;
  readonly parts: readonly (string | Splice)[];
  /** Where it starts in the text that was typed. */
  readonly offset?: number;
}

/** The tokens on either side of a place in code; `''` at the edge. */
export interface Neighbours {
  readonly before: string;
  readonly after: string;
  /** Where the neighbour is other free text: the nearest token inside that. */
  readonly farBefore?: string | undefined;
  readonly farAfter?: string | undefined;
  readonly list?: ListKind | undefined;
}

/** The braces directly around a place; `outer` if it is in no bracket of its own text. */
export type ListKind = 'object' | 'exports' | 'outer';

export interface Splice extends Neighbours {
  readonly node: Node;
  /** Whether it is inside brackets of any kind. */
  readonly nested: boolean;
  /** The parameters of the functions in the text whose bodies it is in. */
  readonly parameters?: readonly string[];
  /** Whether it starts a line, after code that could end there but has no semicolon. */
  readonly followsOpenLine?: boolean;
  readonly mode?: Mode;
  /** Where it stands in the text that was typed. */
  readonly offset?: number;
  /** For data that becomes part of a literal or of JSX: its text, escaped. */
  readonly text?: string | undefined;
}

/** Text that is printed exactly as given. */
export interface Raw {
  readonly kind: 'raw';
  readonly text: string;
  readonly role: 'type' | undefined;
  readonly outline: Outline;
  /** What it was made from, in a private form. */
  readonly source?: object;
}
