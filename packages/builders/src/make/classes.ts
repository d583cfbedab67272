import { isTypeName } from '../names/identifiers';
import type { ClassMember } from '../nodes/members';
import { isNode } from '../nodes/node';
import type { ClassBuilder } from '../nodes/statements';
import { presentParts } from '../nodes/when';
import { checkArguments } from './arguments';
import { list, NONE, withMethods } from './create';
import { declared, toHeritage, UNMARKED } from './declarations';
import { expectTypes, refuseArgument } from './expect';
import { decorated, expectSoundMethod } from './methods';
import { expectName, toTarget } from './names';
import { hasGenerics } from './signatures';
import { append, update } from './update';

const createClass = withMethods<ClassBuilder>({
  ...declared,
  ...hasGenerics,
  ...decorated,
  extends(base, ...typeArguments) {
    const isNamedType = isNode(base) && base.kind === 'namedType';
    return update(this, {
      base: isNamedType ? base.target : toTarget(base, 'extends'),
      baseTypeArguments: list([
        ...(isNamedType ? base.typeArguments : []),
        ...expectTypes(typeArguments, 'extends'),
      ]),
    });
  },
  implements(...interfaces) {
    const added = presentParts(interfaces).map((type) =>
      toHeritage(type, 'implements'),
    );
    return append(this, 'interfaces', added);
  },
  markAbstract() {
    return update(this, { abstract: true });
  },
  addBody(...members) {
    const added = presentParts(members).map(expectClassMember);
    return append(this, 'members', added);
  },
});

function expectClassMember(member: unknown): ClassMember {
  if (isNode(member)) {
    switch (member.kind) {
      case 'method':
        return expectSoundMethod(member);
      case 'field':
      case 'indexSignature':
      case 'code':
      case 'raw':
        return member;
    }
  }
  return refuseArgument(
    'addBody',
    'a member of a class',
    member,
    'Use fieldBuilder(), methodBuilder(), getterBuilder(), setterBuilder() or constructorBuilder().',
  );
}

/**
 * A class.
 *
 * @example classBuilder('Counter').addBody(fieldBuilder('count').setAssignment(0))
 */
export function classBuilder(name: string): ClassBuilder {
  checkArguments('classBuilder', arguments, 1);
  return createClass({
    kind: 'class',
    name: expectName(name, 'classBuilder', isTypeName),
    ...UNMARKED,
    abstract: false,
    decorators: NONE,
    generics: NONE,
    base: undefined,
    baseTypeArguments: NONE,
    interfaces: NONE,
    members: NONE,
  });
}
