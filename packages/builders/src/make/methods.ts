import type {
  Assignable,
  Decorated,
  Field,
  Key,
  Method,
  Modifiable,
} from '../nodes/members';
import { presentParts } from '../nodes/when';
import { checkArguments } from './arguments';
import { NONE, withMethods, type Fields, type Methods } from './create';
import { documented } from './doc';
import { expectOneOf, expectType, refuse } from './expect';
import { toKey, toTarget } from './names';
import { ACCESS, EMPTY_FUNCTION, functionLike } from './signatures';
import { append, update } from './update';
import { value } from './value';

export const decorated: Methods<Decorated> = {
  addDecorator(...decorators) {
    const added = presentParts(decorators).map((item) =>
      toTarget(item, 'addDecorator'),
    );
    return append(this, 'decorators', added);
  },
};

export const assignable: Methods<Assignable> = {
  setType(type) {
    return update(this, { type: expectType(type, 'setType') });
  },
  setAssignment(data) {
    return update(this, { assignment: value(data) });
  },
};

const modifiable: Methods<Modifiable> = {
  ...documented,
  ...decorated,
  setAccess(access) {
    return update(this, { access: expectOneOf(access, ACCESS, 'setAccess') });
  },
  markStatic() {
    return update(this, { static: true });
  },
  markAbstract() {
    return update(this, { abstract: true });
  },
  markOverride() {
    return update(this, { override: true });
  },
  markOptional() {
    return update(this, { optional: true });
  },
};

function unmodified(key: Key, caller: string): Fields<Modifiable> {
  return {
    key: toKey(key, caller),
    access: undefined,
    static: false,
    abstract: false,
    override: false,
    optional: false,
    decorators: NONE,
    doc: undefined,
  };
}

const createField = withMethods<Field>({
  ...modifiable,
  ...assignable,
  markReadonly() {
    return update(this, { readonly: true });
  },
  markDeclare() {
    return update(this, { declare: true });
  },
  markDefinite() {
    return update(this, { definite: true });
  },
});

/** A property of a class. */
export function fieldBuilder(key: Key): Field {
  checkArguments('fieldBuilder', arguments, 1);
  return createField({
    kind: 'field',
    ...unmodified(key, 'fieldBuilder'),
    type: undefined,
    assignment: undefined,
    readonly: false,
    declare: false,
    definite: false,
  });
}

const createMethod = withMethods<Method>({ ...functionLike, ...modifiable });

function method(form: Method['form'], key: Key, caller: string): Method {
  return createMethod({
    kind: 'method',
    form,
    ...EMPTY_FUNCTION,
    ...unmodified(key, caller),
  });
}

/** A method, for a class, an interface, an `objectType` or an `objectLiteral`. */
export function methodBuilder(key: Key): Method {
  checkArguments('methodBuilder', arguments, 1);
  return method('method', key, 'methodBuilder');
}

/** A `get` accessor. */
export function getterBuilder(key: Key): Method {
  checkArguments('getterBuilder', arguments, 1);
  return method('get', key, 'getterBuilder');
}

/** A `set` accessor. Give it one parameter. */
export function setterBuilder(key: Key): Method {
  checkArguments('setterBuilder', arguments, 1);
  return method('set', key, 'setterBuilder');
}

/** The constructor of a class. */
export function constructorBuilder(): Method {
  checkArguments('constructorBuilder', arguments, 0);
  return method('constructor', 'constructor', 'constructorBuilder');
}

/**
 * Checks the rules for accessors and constructors, which can be checked only
 * once the method is complete.
 */
export function expectSoundMethod(node: Method): Method {
  const { form, parameters, returnType, generics, overloads } = node;
  if (form === 'method') return node;
  const plain = !node.async && !node.generator && !node.optional;
  const [isSound, rule] = {
    constructor: [!returnType, 'A constructor has no return type'] as const,
    get: [
      parameters.length + overloads.length === 0,
      'A getter has no parameters and no overloads',
    ] as const,
    set: [
      parameters.length === 1 && !returnType && overloads.length === 0,
      'A setter has one parameter, no return type and no overloads',
    ] as const,
  }[form];
  if (isSound && plain && generics.length === 0) return node;
  return refuse(
    `${rule}, and is never generic, optional, async or a generator.`,
    'Leave that out, or use methodBuilder().',
  );
}

/** Outside a class, a method has none of a class member's modifiers. */
export function expectPlainMethod(node: Method, caller: string): Method {
  const { form, key, access, abstract, override, decorators } = node;
  const isPrivate = typeof key !== 'string' && key.kind === 'privateName';
  const modified = access || node.static || abstract || override || isPrivate;
  if (form === 'constructor' || modified || decorators.length > 0) {
    refuse(
      `${caller}() got a member that only a class can have.`,
      'Leave out its modifiers and decorators. For `new (…)`, use callSignature(constructorType(…)).',
    );
  }
  return expectSoundMethod(node);
}
