import { isTypeName } from '../names/identifiers';
import { isNode } from '../nodes/node';
import type { Pattern } from '../nodes/patterns';
import type {
  Declared,
  FunctionBuilder,
  InterfaceBuilder,
  ModuleBuilder,
  NamespaceBuilder,
  TypeAliasBuilder,
  VariableBuilder,
} from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { presentParts } from '../nodes/when';
import { checkArguments, isMapCall } from './arguments';
import { NONE, withMethods, type Fields, type Methods } from './create';
import { documented } from './doc';
import { expectOneOf, expectSpecifier, expectType, refuse } from './expect';
import { toMembers } from './members';
import { assignable } from './methods';
import { expectName } from './names';
import { toDestructurable } from './patterns';
import {
  EMPTY_FUNCTION,
  functionLike,
  hasBody,
  hasGenerics,
} from './signatures';
import { combine, toNamedType } from './types';
import { append, update } from './update';

export const declared: Methods<Declared> = {
  ...documented,
  markExport() {
    return update(this, { exported: true });
  },
  markDefault() {
    return update(this, { exported: true, isDefault: true });
  },
  markDeclare() {
    return update(this, { declare: true });
  },
};

export const UNMARKED: Omit<Fields<Declared>, 'name'> = {
  exported: false,
  isDefault: false,
  declare: false,
  doc: undefined,
};

/** An item of an `extends` or `implements` clause. */
export function toHeritage(base: unknown, caller: string): TypeNode {
  if (isNode(base)) {
    const { kind } = base;
    if (kind === 'namedType' || kind === 'code' || kind === 'raw') return base;
  }
  return toNamedType(base, [], caller);
}

const createInterface = withMethods<InterfaceBuilder>({
  ...declared,
  ...hasGenerics,
  extends(...bases) {
    const added = presentParts(bases).map((base) =>
      toHeritage(base, 'extends'),
    );
    return append(this, 'bases', added);
  },
  addBody(...parts) {
    return append(this, 'members', toMembers(parts, 'addBody', this));
  },
});

/**
 * An interface.
 *
 * @example interfaceBuilder('Pet').markExport().addBody({ name: stringType() })
 */
export function interfaceBuilder(name: string): InterfaceBuilder {
  checkArguments('interfaceBuilder', arguments, 1);
  return createInterface({
    kind: 'interface',
    name: expectName(name, 'interfaceBuilder', isTypeName),
    ...UNMARKED,
    generics: NONE,
    bases: NONE,
    members: NONE,
  });
}

const createTypeAlias = withMethods<TypeAliasBuilder>({
  ...declared,
  ...hasGenerics,
  setType(type) {
    return update(this, { type: expectType(type, 'setType') });
  },
  addUnion(...types) {
    const all = this.type ? [this.type, ...types] : types;
    return update(this, { type: combine('unionType', all, 'addUnion') });
  },
  addIntersection(...types) {
    const all = this.type ? [this.type, ...types] : types;
    const type = combine('intersectionType', all, 'addIntersection');
    return update(this, { type });
  },
});

/**
 * A type alias.
 *
 * @example typeAliasBuilder('Size').addUnion(stringType('s', 'm'), nullType())
 */
export function typeAliasBuilder(name: string): TypeAliasBuilder {
  checkArguments('typeAliasBuilder', arguments, 1);
  return createTypeAlias({
    kind: 'typeAlias',
    name: expectName(name, 'typeAliasBuilder', isTypeName),
    ...UNMARKED,
    generics: NONE,
    type: undefined,
  });
}

const createVariable = withMethods<VariableBuilder>({
  ...declared,
  ...assignable,
  markDefault() {
    if (this.pattern) {
      refuse(
        "A destructured variable can't be the default export.",
        'Export one of its names with exportDefault(identifier(name)).',
      );
    }
    return declared.markDefault.call(this);
  },
});

/**
 * A variable, or several that a pattern takes out of one value.
 *
 * @example variableBuilder('limits').setAssignment({ retries: 3 })
 */
export function variableBuilder(
  name: string | Pattern,
  keyword: 'const' | 'let' | 'var' = 'const',
): VariableBuilder {
  if (isMapCall(arguments)) return variableBuilder(name);
  checkArguments('variableBuilder', arguments, 2);
  return createVariable({
    kind: 'variable',
    ...toDestructurable(name, 'variableBuilder'),
    ...UNMARKED,
    keyword: expectOneOf(keyword, ['const', 'let', 'var'], 'variableBuilder'),
    type: undefined,
    assignment: undefined,
  });
}

const createFunction = withMethods<FunctionBuilder>({
  ...declared,
  ...functionLike,
});

/**
 * A function.
 *
 * @example functionBuilder('twice').addParameter('n', numberType()).addBody(code`return n * 2;`)
 */
export function functionBuilder(name: string): FunctionBuilder {
  checkArguments('functionBuilder', arguments, 1);
  return createFunction({
    kind: 'function',
    name: expectName(name, 'functionBuilder'),
    ...UNMARKED,
    ...EMPTY_FUNCTION,
  });
}

const createNamespace = withMethods<NamespaceBuilder>({
  ...declared,
  ...hasBody,
});

/** A namespace. */
export function namespaceBuilder(name: string): NamespaceBuilder {
  checkArguments('namespaceBuilder', arguments, 1);
  return createNamespace({
    kind: 'namespace',
    name: expectName(name, 'namespaceBuilder'),
    ...UNMARKED,
    body: NONE,
  });
}

const createModule = withMethods<ModuleBuilder>({ ...documented, ...hasBody });

/** `declare module 'specifier' { … }`. */
export function moduleBuilder(specifier: string): ModuleBuilder {
  checkArguments('moduleBuilder', arguments, 1);
  return update(globalBuilder(), {
    specifier: expectSpecifier(specifier, 'moduleBuilder'),
  });
}

/** `declare global { … }`. */
export function globalBuilder(): ModuleBuilder {
  checkArguments('globalBuilder', arguments, 0);
  return createModule({
    kind: 'ambientModule',
    specifier: undefined,
    doc: undefined,
    body: NONE,
  });
}
