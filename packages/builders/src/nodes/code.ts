import type { Node } from './node';

/** What can be told about free text without parsing it. */
export interface Outline {
  /** Words that may be names, so not those in strings or after a dot. */
  readonly words: readonly string[];
  readonly declared: readonly TextDeclaration[];
  /** Whether it is safe as an operand with no parentheses around it. */
  readonly isOperand: boolean;
  readonly startsWithBrace: boolean;
  readonly endsInComment: boolean;
}

/** A name that follows a keyword such as `const` or `class` in free text. */
export interface TextDeclaration {
  readonly name: string;
  readonly keyword: string;
  readonly nested: boolean;
  readonly exportedAs: string | undefined;
}

/** Free code with nodes inside it. It may be statements, a value or a type. */
export interface Code {
  readonly kind: 'code';
  readonly lines: readonly CodeLine[];
  readonly outline: Outline;
  readonly role: TextRole | undefined;
  /** The compiler's node, if `fromNode` made this. */
  readonly origin: object | undefined;
}

/** What free text is, where that is known. It then gets parentheses in `code`. */
export type TextRole =
  'statement' | 'value' | 'type' | 'classMember' | 'typeMember';

export interface CodeLine {
  /** `undefined` inside a template literal, where indentation is content. */
  readonly indent: number | undefined;
  readonly parts: readonly (string | Splice)[];
}

/** The tokens on either side of a place in code; `''` at the edge. */
export interface Neighbours {
  readonly before: string;
  readonly after: string;
}

export interface Splice extends Neighbours {
  readonly node: Node;
  /** Whether it is inside brackets of any kind. */
  readonly nested: boolean;
}

/** Text that is printed exactly as given. */
export interface Raw {
  readonly kind: 'raw';
  readonly text: string;
  readonly role: 'type' | undefined;
  readonly outline: Outline;
}
