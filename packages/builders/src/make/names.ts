import { TscgenError } from '../error';
import {
  isBindingName,
  isGenericName,
  isIdentifierName,
  isKeyword,
  isTypeName,
} from '../names/identifiers';
import { toIdentifier } from '../names/to-identifier';
import type {
  EntityName,
  Expression,
  ExternalNode,
  Global,
  Identifier,
  MemberAccess,
  ReferenceNode,
} from '../nodes/expressions';
import type { Key, PrivateName } from '../nodes/members';
import { isDeclaration, isExpression, isNode } from '../nodes/node';
import { labelOf } from '../nodes/patterns';
import type { Target } from '../nodes/statements';
import { checkArguments } from './arguments';
import { create, withMethods } from './create';
import { expectSpecifier, refuse, refuseArgument } from './expect';
import { update } from './update';

export function expectName(
  name: unknown,
  caller: string,
  isLegal: (text: string) => boolean = isBindingName,
): string {
  if (typeof name !== 'string') return refuseArgument(caller, 'a name', name);
  if (isLegal(name)) return name;
  const style =
    isLegal === isTypeName || isLegal === isGenericName ? 'pascal' : 'camel';
  const reason = isIdentifierName(name) ? 'reserved' : 'not an identifier';
  throw new TscgenError(
    'invalid-name',
    `${caller}() can't use ${JSON.stringify(name)} as a name: it is ${reason}.`,
    {
      hint: `toIdentifier(text, '${style}') makes a legal one: ${toIdentifier(name, style)}.`,
    },
  );
}

export const createMember = withMethods<MemberAccess>({
  markOptional() {
    return update(this, { optional: true });
  },
});

function isReadable(name: string): boolean {
  return isIdentifierName(name) && (!isKeyword(name) || name === 'this');
}

/** Turns `'a.b'` into `a.b`, with the root made by the caller's rule. */
function parsePath(
  path: unknown,
  kind: 'identifier' | 'global',
  caller: string,
): EntityName {
  if (typeof path !== 'string') return refuseArgument(caller, 'a name', path);
  const [root = '', ...keys] = path.split('.');
  if (root !== 'super') expectName(root, caller, isReadable);
  return keys.reduce<EntityName>(
    (object, key) =>
      createMember({
        kind: 'member',
        object,
        key: expectName(key, caller, isIdentifierName),
        optional: false,
      }),
    create<Identifier | Global>({ kind, name: root }),
  );
}

export function toGlobal(path: string, caller: string): EntityName {
  return parsePath(path, 'global', caller);
}

/** Where a string literal would make no sense, a string is a name. */
export function toTarget(target: unknown, caller: string): Expression {
  if (typeof target === 'string') {
    return parsePath(target, 'identifier', caller);
  }
  if (isNode(target)) {
    if (target.kind === 'variable' && target.pattern) {
      refuse(
        `${caller}() can't tell which name of ${labelOf(target)} is meant.`,
        'Give that name as text.',
      );
    }
    if (isDeclaration(target)) return toTarget(target.name, caller);
    if (isExpression(target)) return target;
  }
  return refuseArgument(caller, 'a name, a reference or an expression', target);
}

/** A target that may be written where only dots are allowed, as in a type. */
export function toEntityName(target: unknown, caller: string): EntityName {
  const name = toTarget(target, caller);
  let part = name;
  while (part.kind === 'member' && !part.optional) {
    if (typeof part.key !== 'string' || !isIdentifierName(part.key)) break;
    part = part.object;
  }
  if (!['identifier', 'global', 'reference', 'external'].includes(part.kind)) {
    refuse(
      `${caller}() needs a name, or names joined by dots.`,
      'For any other key, use indexedType(type, key).',
    );
  }
  return name as EntityName;
}

export function toKey(key: unknown, caller: string): Key {
  if (typeof key === 'string') return key;
  if (isNode(key) && (key.kind === 'privateName' || isExpression(key))) {
    return key;
  }
  return refuseArgument(caller, 'a key', key);
}

/** A name in scope, such as `'count'`, `'this.items'` or a declaration's. */
export function identifier(target: Target): Expression {
  const hint = 'For a path, use member(object, ...keys).';
  checkArguments('identifier', arguments, 1, hint);
  return toTarget(target, 'identifier');
}

/** A built-in value, printed as `globalThis.name` where a local name hides it. */
export function globalValue(name: string): Expression {
  checkArguments('globalValue', arguments, 1);
  return toGlobal(name, 'globalValue');
}

/** The key `#name`, for a class member or an access to one. */
export function privateName(name: string): PrivateName {
  checkArguments('privateName', arguments, 1);
  const bare = typeof name === 'string' ? name.replace(/^#/, '') : name;
  const isLegal = (text: string): boolean =>
    isIdentifierName(text) && text !== 'constructor';
  return create({
    kind: 'privateName',
    name: expectName(bare, 'privateName', isLegal),
  });
}

function createExternal(
  caller: string,
  form: ExternalNode['form'],
  module: string,
  name: string,
): ExternalNode {
  expectSpecifier(module, caller);
  expectName(name, caller, form === 'named' ? isIdentifierName : isBindingName);
  return create({ kind: 'external', module, name, form });
}

/**
 * A named export of a package, as a type or a value. It brings its import.
 *
 * @example external('node:fs', 'readFileSync')
 */
export function external(module: string, name: string): ExternalNode {
  checkArguments('external', arguments, 2);
  if (name === 'default') {
    refuse(
      'A default export needs a local name.',
      'Use externalDefault(module, localName).',
    );
  }
  return createExternal('external', 'named', module, name);
}

/** The default export of a package, under this local name if it is free. */
export function externalDefault(module: string, name: string): ExternalNode {
  checkArguments('externalDefault', arguments, 2);
  return createExternal('externalDefault', 'default', module, name);
}

/** A whole package, as `import * as name`. Reach into it with `member`. */
export function externalNamespace(module: string, name: string): ExternalNode {
  checkArguments('externalNamespace', arguments, 2);
  return createExternal('externalNamespace', 'namespace', module, name);
}

/** A node that stands for `target` until linking gives it a name. */
export function createReference(target: unknown, label: string): ReferenceNode {
  return create({ kind: 'reference', target, label });
}
