// The compiler's rules for an annotation in metadata. They go by what is written,
// and so differ from those for the same type behind a name, in type-kinds.ts.
import { childOf, childrenOf, type SyntaxNode } from '../../outline/syntax';
import type { Declarations, TypeScope } from './declarations';
import type { Asking } from './requests';
import { bareType, type Kind, namesIn, TypeKinds } from './type-kinds';

/**
 * `__tscgenClass` gives `undefined` for a class that an import
 * cycle has yet to reach, as CommonJS does. `__tscgenKind` tells a type from the value
 * of the same name, which may be a class, an enum, one of its members, or absent.
 */
const READERS = `
function __tscgenClass(read) {
  try { return read(); } catch { return undefined; }
}
function __tscgenKind(value) {
  if (typeof value === 'function') return value;
  const { Object, String, Number } = globalThis;
  const members = typeof value === 'object' && value
    ? Object.entries(value).filter(([key, name]) => typeof name !== 'string' || value[name] !== +key).map(([, member]) => member)
    : [value];
  const kinds = members.map((member) => typeof member);
  return kinds.every((kind) => kind === kinds[0]) && { string: String, number: Number }[kinds[0]] || Object;
}`;

export class MetadataTypes {
  private readonly kinds: TypeKinds;
  private readonly specifiers: string[] = [];

  constructor(
    private readonly declarations: Declarations,
    strictNullChecks: boolean,
  ) {
    this.kinds = new TypeKinds(declarations, strictNullChecks);
  }

  /** What the kinds given so far need, for the end of the file. */
  support(): string {
    const imports = this.specifiers.map(
      (specifier, i) =>
        `import * as __tscgenModule${i} from ${JSON.stringify(specifier)};`,
    );
    return [READERS, ...imports].join('\n');
  }

  *of(annotation: SyntaxNode | undefined, scope: TypeScope): Asking<Kind> {
    if (!annotation) return 'Object';
    const node = bareType(annotation);
    switch (node.type) {
      case 'TSTypeReference':
        return yield* this.ofName(namesIn(childOf(node, 'typeName')!), scope);
      case 'TSUnionType':
      case 'TSIntersectionType':
        return yield* this.ofAll(childrenOf(node, 'types'), scope);
      case 'TSConditionalType': {
        const ends = ['trueType', 'falseType'].map((end) =>
          childOf(node, end)!,
        );
        return yield* this.ofAll(ends, scope);
      }
      case 'TSTypePredicate':
        return node.asserts ? 'undefined' : 'Boolean';
      case 'TSConstructorType':
        return 'Function';
      case 'TSTypeLiteral':
      case 'TSIndexedAccessType':
        return 'Object';
      default:
        return yield* this.kinds.of(node, scope);
    }
  }

  private *ofAll(parts: readonly SyntaxNode[], scope: TypeScope): Asking<Kind> {
    const kinds = new Set<Kind>();
    for (const part of parts) {
      if (!this.kinds.isLeftOutOfUnion(bareType(part)))
        kinds.add(yield* this.of(part, scope));
    }
    const [first = 'undefined'] = kinds;
    return kinds.size > 1 ? 'Object' : first;
  }

  private *ofName(names: string[], scope: TypeScope): Asking<Kind> {
    const found = yield* this.declarations.find(names, scope);
    const value = names.join('?.');
    if (!found)
      return value === 'ReadonlyArray'
        ? 'Array'
        : `__tscgenKind(globalThis.${value})`;
    if (!found.scope && found.from && !found.isTypeOnly) {
      // A name that is only a type can't be imported, but a namespace can be asked for it.
      const { specifier, names } = found.from;
      if (!this.specifiers.includes(specifier)) this.specifiers.push(specifier);
      const keys = names.map((name) => `?.[${JSON.stringify(name)}]`).join('');
      return `__tscgenKind(__tscgenClass(() => __tscgenModule${this.specifiers.indexOf(specifier)}${keys}))`;
    }
    if (found.nodes.some(({ type }) => type === 'ClassDeclaration'))
      return found.isTypeOnly ? 'Function' : `__tscgenClass(() => ${value})`;
    return yield* this.kinds.ofDeclared(found);
  }
}
