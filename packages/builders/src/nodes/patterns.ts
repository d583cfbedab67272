import type { Expression } from './expressions';

/** Destructuring, which may stand for the name of a parameter or a variable. */
export type Pattern = ObjectPattern | ArrayPattern;

/** One part that a pattern takes out of a value. */
export interface PatternElement {
  readonly target: string | Pattern;
  readonly default: Expression | undefined;
}

export interface KeyedElement extends PatternElement {
  readonly key: string;
}

/** `{ a, b: c = 1, ...rest }`. */
export interface ObjectPattern {
  readonly kind: 'objectPattern';
  readonly elements: readonly KeyedElement[];
  readonly rest: string | undefined;
  /** All the names that it declares, nested ones included, in order. */
  readonly names: readonly string[];
}

/** `[a, , b = 1, ...rest]`. */
export interface ArrayPattern {
  readonly kind: 'arrayPattern';
  /** `null` skips an item. */
  readonly elements: readonly (PatternElement | null)[];
  readonly rest: string | Pattern | undefined;
  /** All the names that it declares, nested ones included, in order. */
  readonly names: readonly string[];
}

/** A parameter or a variable. */
export interface Destructurable {
  /** Empty where a pattern stands in its place. */
  readonly name: string;
  readonly pattern?: Pattern | undefined;
}

/** The names that a parameter or a variable declares. */
export function namesOf({ name, pattern }: Destructurable): readonly string[] {
  return pattern ? pattern.names : [name];
}

/** How a message refers to a parameter or a variable. */
export function labelOf({ name, pattern }: Destructurable): string {
  if (!pattern) return name;
  const names = pattern.names.join(', ');
  return pattern.kind === 'objectPattern' ? `{ ${names} }` : `[${names}]`;
}
