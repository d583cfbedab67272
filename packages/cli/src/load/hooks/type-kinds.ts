// What the compiler's checker would make of a named type, as far as syntax tells.
import {
  childOf,
  childrenOf,
  nameIn,
  type SyntaxNode,
  withoutParens,
} from '../../outline/syntax';
import {
  type Declarations,
  type Declared,
  membersOf,
  type TypeScope,
} from './declarations';
import type { Asking } from './requests';

/** The code that stands for a type in metadata, such as `String` or `undefined`. */
export type Kind = string;

const KINDS: [syntax: RegExp, kind: Kind][] = [
  [
    /^(TSStringKeyword|TSTemplateLiteralType|TemplateLiteral|string)$/,
    'String',
  ],
  [/^(TSNumberKeyword|number)$/, 'Number'],
  [/^(TSBooleanKeyword|boolean)$/, 'Boolean'],
  [/^(TSBigIntKeyword|bigint)$/, 'BigInt'],
  [/^TSSymbolKeyword$/, 'Symbol'],
  [/^TS(Void|Undefined|Null|Never)Keyword$/, 'undefined'],
  [/^TS(Array|Tuple)Type$/, 'Array'],
  [/^TSFunctionType$/, 'Function'],
];

const isPrimitive = (kind: Kind): boolean =>
  !/^(Object|Array|Function)$/.test(kind);

export class TypeKinds {
  /** It has a limit, as a faulty declaration may name itself. */
  private depth = 0;

  constructor(
    private readonly declarations: Declarations,
    private readonly strictNullChecks: boolean,
  ) {}

  /** `use` gives the arguments of a generic alias. */
  *ofDeclared(
    { nodes, scope }: Declared,
    use?: TypeScope['given'],
  ): Asking<Kind> {
    const node = nodes.find(isType) ?? nodes[0];
    if (!node || !scope || this.depth > 16) return 'Object';
    this.depth++;
    const inner = { ...parametersOf(node, scope), given: use };
    const kind = yield* this.of(node, inner);
    this.depth--;
    return kind;
  }

  /** Of a type, of a declaration, or of a constant's value. */
  *of(node: SyntaxNode | undefined, scope: TypeScope): Asking<Kind> {
    if (!node) return 'Object';
    const below = (field: string): Asking<Kind> =>
      this.of(childOf(node, field), scope);
    switch (node.type) {
      case 'TSTypeAliasDeclaration':
      case 'TSParenthesizedType':
        return yield* below('typeAnnotation');
      case 'TSTypeOperator':
        if (node.operator !== 'readonly') return 'Object';
        return yield* below('typeAnnotation');
      case 'TSLiteralType':
        return yield* below('literal');
      case 'UnaryExpression':
        return yield* below('argument');
      case 'VariableDeclarator':
        return yield* below('init');
      case 'Property':
        return yield* below('value');
      case 'TSEnumMember':
        return (yield* below('initializer')) === 'String' ? 'String' : 'Number';
      case 'BinaryExpression': {
        const sides = [yield* below('left'), yield* below('right')];
        return sides.includes('String') ? 'String' : 'Number';
      }
      case 'TSEnumDeclaration': {
        const nodes = membersOf(node);
        const inner = { file: scope.file, nodes, outer: scope };
        return nodes.length > 0 ? yield* this.ofUnion(nodes, inner) : 'Number';
      }
      case 'TSUnionType':
        return yield* this.ofUnion(childrenOf(node, 'types'), scope);
      case 'TSIntersectionType':
        for (const part of childrenOf(node, 'types')) {
          const kind = yield* this.of(part, scope);
          if (isPrimitive(kind)) return kind;
        }
        return 'Object';
      case 'TSTypeParameter': {
        const { given, nodes } = scope.outer!;
        const argument = given?.nodes[nodes.indexOf(node)];
        if (argument) return yield* this.of(argument, given.scope);
        if (given) return yield* below('default');
        const kind = yield* below('constraint');
        return isPrimitive(kind) ? kind : 'Object';
      }
      case 'TSInterfaceDeclaration':
      case 'TSTypeLiteral':
        return [...membersOf(node), ...childrenOf(node, 'members')].some(
          ({ type }) => type === 'TSCallSignatureDeclaration',
        )
          ? 'Function'
          : 'Object';
      case 'TSIndexedAccessType':
        return yield* this.ofValues(node, scope);
      case 'TSTypeReference':
      case 'MemberExpression':
      case 'Identifier': {
        const names = namesIn(childOf(node, 'typeName') ?? node);
        const found = yield* this.declarations.find(names, scope);
        if (!found) return kindOfGlobal(names) ?? 'Object';
        const nodes = childrenOf(childOf(node, 'typeArguments'), 'params');
        return yield* this.ofDeclared(found, { nodes, scope });
      }
      default: {
        const syntax = node.type === 'Literal' ? typeof node.value : node.type;
        return KINDS.find(([form]) => form.test(syntax))?.[1] ?? 'Object';
      }
    }
  }

  private *ofUnion(
    parts: readonly SyntaxNode[],
    scope: TypeScope,
  ): Asking<Kind> {
    const kinds: Kind[] = [];
    for (const part of parts) {
      if (!this.isLeftOutOfUnion(part)) kinds.push(yield* this.of(part, scope));
    }
    const [first = 'undefined'] = kinds;
    const isOne =
      kinds.length < 2 || (isPrimitive(first) && new Set(kinds).size === 1);
    return isOne ? first : 'Object';
  }

  isLeftOutOfUnion({ type }: SyntaxNode): boolean {
    return (
      type === 'TSNeverKeyword' ||
      (!this.strictNullChecks && /^TS(Null|Undefined)Keyword$/.test(type))
    );
  }

  /** `(typeof list)[number]` and `(typeof map)[keyof typeof map]`, which often stand in for an enum. */
  private *ofValues(node: SyntaxNode, scope: TypeScope): Asking<Kind> {
    const name = childOf(bareType(childOf(node, 'objectType')!), 'exprName');
    const found = name && (yield* this.declarations.find(namesIn(name), scope));
    let value = childOf(
      found?.nodes.find(({ init }) => init),
      'init',
    );
    while (value?.expression) value = childOf(value, 'expression');
    const items = [
      ...childrenOf(value, 'elements'),
      ...childrenOf(value, 'properties'),
    ];
    if (items.length === 0 || !found?.scope) return 'Object';
    return yield* this.ofUnion(items.filter(Boolean), found.scope);
  }
}

/** The standard library's types that are neither classes nor plain objects. */
function kindOfGlobal(names: string[]): Kind | undefined {
  const name = names.join('.');
  if (/^(Readonly)?Array$/.test(name)) return 'Array';
  if (/^(Uppercase|Lowercase|Capitalize|Uncapitalize)$/.test(name))
    return 'String';
  return undefined;
}

/** The scope within something that may have type parameters. */
export function parametersOf(node: SyntaxNode, outer: TypeScope): TypeScope {
  const nodes = childrenOf(childOf(node, 'typeParameters'), 'params');
  return { file: outer.file, nodes, outer };
}

export function namesIn(written: SyntaxNode): string[] {
  const node = withoutParens(written);
  const left = childOf(node, 'left') ?? childOf(node, 'object');
  const right = childOf(node, 'right') ?? childOf(node, 'property');
  return left && right ? [...namesIn(left), nameIn(right)] : [nameIn(node)];
}

export function bareType(node: SyntaxNode): SyntaxNode {
  return /^TS(ParenthesizedType|TypeAnnotation)$/.test(node.type)
    ? bareType(childOf(node, 'typeAnnotation')!)
    : node;
}

function isType({ type }: SyntaxNode): boolean {
  return /^TS(TypeAlias|Interface|Enum)Declaration$/.test(type);
}
