import { boundNames, declaredNames } from './names';
import { providedBy } from './provided';
import type { Source } from './source';
import { childOf, childrenOf, eachChild, type SyntaxNode } from './syntax';

interface Scope {
  readonly outer: Scope | undefined;
  readonly names: Set<string>;
}

export interface Use {
  /** The name with the way that it is used, such as `value Pet`. */
  readonly use: string;
  readonly name: string;
  readonly start: number;
  /** Whether a function or block around it declares the name. */
  readonly isLocal: boolean;
  /** Whether the file declares or imports the name at its top level. */
  readonly isProvided: boolean;
}

type Place = 'value' | 'type' | 'any' | 'binding' | 'injected';

const OPENS_A_SCOPE =
  /Function|^Class[DE]|Block|^For|^Catch|^SwitchStatement|Signature|^TS(?:Interface|TypeAlias)Declaration|^TS(?:Mapped|Conditional|Constructor)Type/;
const NAMES_NOTHING =
  /^(?:key|property|label|exported|meta|qualifier|parameterName|closingElement)$/;

/** How often a file uses each name that it neither declares nor imports. */
export function unboundUses(source: Source): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { use, isLocal, isProvided } of usesIn(source)) {
    if (!isLocal && !isProvided) counts.set(use, (counts.get(use) ?? 0) + 1);
  }
  return counts;
}

/** Every use of a name in a file, or in some of its statements or members. */
export function usesIn(source: Source, roots = source.body): Use[] {
  const uses: [use: string, name: string, start: number, Scope | undefined][] =
    [];
  const todo: [SyntaxNode, Place, Scope | undefined, isDecorated: boolean][] =
    roots.map((node) => [node, 'value', undefined, false]);
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [node, place, outer, wasDecorated] = next;
    const { type } = node;
    if (type === 'ImportDeclaration' || (node.specifiers && node.source))
      continue;
    const name = usedNameOf(node);
    if (name !== undefined && place !== 'binding') {
      // A framework that injects by a parameter's type needs that class at run time.
      const ways = place === 'injected' ? ['type', 'value'] : [place];
      for (const way of ways)
        uses.push([`${way} ${name}`, name, node.start, outer]);
    }
    for (const local of declaredNames(node)) outer?.names.add(local);
    const scope = OPENS_A_SCOPE.test(type)
      ? { outer, names: new Set<string>() }
      : outer;
    if (scope !== outer) {
      const own = [...childrenOf(node, 'params'), childOf(node, 'param')];
      if (type.endsWith('Expression')) own.push(childOf(node, 'id'));
      if (type === 'TSMappedType') own.push(childOf(node, 'key'));
      for (const local of own.flatMap(boundNames)) scope!.names.add(local);
    }
    if (type === 'TSTypeParameter')
      scope?.names.add(String(childOf(node, 'name')!.name));
    const isDecorated = leadsToInjection(node, wasDecorated);
    eachChild(node, (child, field) => {
      if (NAMES_NOTHING.test(field) && !node.computed) return;
      if (type === 'TSQualifiedName' && field === 'right') return;
      if (type === 'JSXAttribute' && field === 'name') return;
      const inner = placeOf(node, field, place);
      todo.push([
        child,
        isDecorated && field === 'typeName' ? 'injected' : inner,
        scope,
        isDecorated,
      ]);
    });
  }

  const provided = new Set(
    source.body.flatMap((node) => providedBy(node, source)),
  );
  return uses.map(([use, name, start, innermost]) => {
    let scope = innermost;
    while (scope && !scope.names.has(name)) scope = scope.outer;
    const isLocal = scope !== undefined;
    return { use, name, start, isLocal, isProvided: provided.has(use) };
  });
}

const TOWARD_A_PARAMETER_TYPE =
  /^(?:ClassBody|FunctionExpression|TSParameterProperty|Identifier|TSType(?:Annotation|Reference))$/;

/** Whether a node is on the way from a decorated class to the type of one of its constructor's parameters. */
function leadsToInjection(node: SyntaxNode, parentDoes: boolean): boolean {
  if (/^Class[DE]/.test(node.type))
    return childrenOf(node, 'decorators').length > 0;
  return (
    parentDoes &&
    (node.kind === 'constructor' || TOWARD_A_PARAMETER_TYPE.test(node.type))
  );
}

function usedNameOf(node: SyntaxNode): string | undefined {
  // The classic JSX transform calls `React`, though the file never spells it.
  if (node.type === 'JSXElement' || node.type === 'JSXFragment') return 'React';
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
    return String(node.name);
  return undefined;
}

function placeOf(parent: SyntaxNode, field: string, outer: Place): Place {
  const { type } = parent;
  if (/^(?:id|params?|parameters?)$/.test(field)) return 'binding';
  if (field === 'name') {
    // `<div>` names no variable, whereas `<Card>` and `<ui.card>` do.
    const tag = childOf(parent, 'name')!.name;
    const isOwn =
      type === 'JSXOpeningElement' &&
      !(typeof tag === 'string' && /^[a-z]/.test(tag));
    return isOwn ? 'value' : 'binding';
  }
  const isHeritage = /^TS(?:InterfaceHeritage|ClassImplements)$/.test(type);
  if (field === 'typeName' || isHeritage) return 'type';
  if (
    field === 'exprName' ||
    /^(?:ExportSpecifier|TSQualifiedName)$/.test(type)
  )
    return 'any';
  if (type === 'ExportDefaultDeclaration') return 'any';
  if (type === 'MemberExpression' && outer === 'type') return 'any';
  const isPattern = /^(?:\w+Pattern|Property|RestElement)$/.test(type);
  return outer === 'binding' &&
    isPattern &&
    field !== 'right' &&
    field !== 'key'
    ? 'binding'
    : 'value';
}
