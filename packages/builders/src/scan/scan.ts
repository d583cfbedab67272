import type { ExternalNode, ReferenceNode } from '../nodes/expressions';
import { isDeclaration, isStatement, type Node } from '../nodes/node';
import {
  declaredAs,
  declaredBy,
  type Declared,
  type Meaning,
  type Scope,
} from './scope';
import { walk } from './walk';

/** A reference or an external, at one place. */
export interface Use {
  readonly node: ReferenceNode | ExternalNode;
  /** `either` directly inside free code. */
  readonly place: Meaning | 'either';
  /** Whether it is evaluated while the module loads. */
  readonly eager: boolean;
  readonly scope: Scope | undefined;
  /** Set where it is the whole name of a JSX tag. */
  readonly isTag?: true;
}

/** A bare name that nothing inside the statement binds, or a word of free code. */
export interface FreeName {
  readonly name: string;
  readonly place: Meaning | 'either';
  readonly eager: boolean;
}

/** What linking needs to know about a statement. */
export interface Scan {
  /** Top-level names, but not imports. */
  readonly declares: readonly Declared[];
  readonly uses: Use[];
  readonly free: FreeName[];
  /** More uses, under `emitDecoratorMetadata`. */
  reflected: Use[] | undefined;
}

/** The top-level names that a statement declares. It is far cheaper than a scan. */
export function declaresOf(node: Node): readonly Declared[] {
  // Linking keeps this list, and one that was pushed to has room for 16 more.
  return isDeclaration(node) ? declaredAs(node) : declaredBy([node]);
}

/** Refuses a tree that is too deep. */
export function scan(node: Node, declares = declaresOf(node)): Scan {
  const found: Scan = { declares, uses: [], free: [], reflected: undefined };
  // A statement is not a level of the types and values in it.
  const depth = isStatement(node) ? -1 : 0;
  walk(node, { found, place: 'value', eager: true, scope: undefined }, depth);
  return found;
}
