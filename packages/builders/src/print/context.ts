import { TscgenError } from '../error';
import { isBindingName } from '../names/identifiers';
import { toIdentifier } from '../names/to-identifier';
import type {
  EntityName,
  ExternalNode,
  ReferenceNode,
} from '../nodes/expressions';
import type { Node } from '../nodes/node';
import { scan } from '../scan/scan';
import { enter, type Binder, type Meaning, type Scope } from '../scan/scope';

/** What linking decided for the file. */
export interface Names {
  nameOf(node: ReferenceNode | ExternalNode): string;
  /** The name that it has at home, which `nameOf` gives too unless that is taken. */
  ownNameOf?(node: ReferenceNode | ExternalNode): string;
  /** Whether a top-level name of the file hides this global. */
  hides(name: string, meaning: Meaning): boolean;
  /** Whether the file ends in `.ts`. In any other, `<T>() => …` needs a comma. */
  readonly isPlainTs?: boolean;
}

/** What a node's surroundings mean for how it is written. */
export interface PrintContext {
  readonly names: Names;
  readonly scope: Scope | undefined;
  /** Inside `declare`, where nothing has a body. */
  readonly ambient: boolean;
  /** Outside any block or free code, so the indentation is known. */
  readonly isTopLevel: boolean;
}

/**
 * The context of a whole tree. The scan, here or in linking, refuses a tree that
 * is too deep, so nothing that starts from a context needs to count levels.
 */
export function contextOf(node: Node, names?: Names): PrintContext {
  return {
    names: names ?? namesAlone(node),
    scope: undefined,
    ambient: false,
    isTopLevel: true,
  };
}

function namesAlone(node: Node): Names {
  const own = enter(undefined, scan(node).declares);
  return {
    nameOf: unlinkedName,
    hides: (name, meaning) => own?.binds(name, meaning) ?? false,
  };
}

function unlinkedName(node: ReferenceNode | ExternalNode): string {
  if (node.kind === 'external') {
    return isBindingName(node.name) ? node.name : toIdentifier(node.name);
  }
  throw new TscgenError(
    'unlinked-reference',
    `The reference ${node.label} has no name until its file is generated.`,
    {
      hint: 'Pass the node on as it is, or splice it into code`…`, without turning it into a string.',
    },
  );
}

export function enterScope(
  context: PrintContext,
  binders: readonly Binder[],
): PrintContext {
  if (binders.length === 0) return context;
  return { ...context, scope: enter(context.scope, binders) };
}

/** A name as it is written here, with dots between its parts. */
export function spell(
  name: EntityName,
  meaning: Meaning,
  context: PrintContext,
): string {
  switch (name.kind) {
    case 'identifier':
      return name.name;
    case 'member':
      return `${spell(name.object as EntityName, meaning, context)}.${name.key as string}`;
    case 'global': {
      const { names, scope } = context;
      const hidden =
        scope?.binds(name.name, meaning) || names.hides(name.name, meaning);
      return hidden ? `globalThis.${name.name}` : name.name;
    }
    default:
      return context.names.nameOf(name);
  }
}
