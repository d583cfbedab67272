import type { SyntaxNode } from '../../../outline/syntax';

/** Something in a file that parses, yet is unlikely to be meant. */
export interface Hazard {
  /** It is the same in every version of the file that has this hazard. */
  readonly key: string;
  /** What the two sides' changes would do together, as the end of a sentence. */
  readonly outcome: string;
  /** The code that it is about. One that the person may have written comes first. */
  readonly nodes: readonly SyntaxNode[];
}
