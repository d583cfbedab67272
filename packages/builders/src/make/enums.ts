import { TscgenError } from '../error';
import { isTypeName } from '../names/identifiers';
import { toIdentifier } from '../names/to-identifier';
import { isNode } from '../nodes/node';
import type { EnumBuilder } from '../nodes/statements';
import { checkArguments } from './arguments';
import { NONE, withMethods } from './create';
import { declared, UNMARKED } from './declarations';
import { toDocComment } from './doc';
import {
  expectOptions,
  expectText,
  refuse,
  refuseArgument,
  refuseRepeat,
} from './expect';
import { nameAsKey } from './long-list';
import { expectName } from './names';
import { append, keysIn, lastOf, update } from './update';
import { value } from './value';

const createEnum = withMethods<EnumBuilder>({
  ...declared,
  markConst() {
    return update(this, { const: true });
  },
  addMember(name, given, options = {}) {
    expectMemberName(name);
    expectOptions(options, ['doc'], 'addMember');
    if (keysIn(this, 'members', nameAsKey).has(name)) {
      refuseRepeat('addMember', name);
    }
    const previous = lastOf(this, 'members')?.value;
    if (given === undefined) {
      if (previous?.kind === 'literal' && typeof previous.value === 'string') {
        refuse(
          `The enum member ${JSON.stringify(name)} follows a string, so it can't count on from it.`,
          'Give it a value.',
        );
      }
    } else if (!['string', 'number'].includes(typeof given) && !isNode(given)) {
      refuseArgument(
        'addMember',
        'a string, a number or an expression',
        given,
        'Put other values in a union, as in unionType(identifierType(theEnum), nullType()).',
      );
    }
    const member = Object.freeze({
      name,
      value: given === undefined ? undefined : value(given),
      doc: toDocComment(options.doc, 'addMember'),
    });
    return append(this, 'members', [member]);
  },
});

/**
 * Refuses `__proto__` and numbers such as `1`. Quotes don't make them legal,
 * because an enum is a plain object that also maps its numbers back to names.
 */
function expectMemberName(name: string): void {
  const isNumber = String(Number(expectText(name, 'addMember'))) === name;
  if (name !== '__proto__' && !(isNumber && Number.isFinite(+name))) return;
  throw new TscgenError(
    'invalid-name',
    `An enum member can't have the name ${JSON.stringify(name)}, even in quotes.`,
    {
      hint: `toIdentifier(text, 'pascal') makes a legal one: ${toIdentifier(name, 'pascal')}.`,
    },
  );
}

/**
 * An enum.
 *
 * @example enumBuilder('Tide').addMember('Ebb', 'ebb').addMember('Flood', 'flood')
 */
export function enumBuilder(name: string): EnumBuilder {
  checkArguments('enumBuilder', arguments, 1);
  return createEnum({
    kind: 'enum',
    name: expectName(name, 'enumBuilder', isTypeName),
    ...UNMARKED,
    const: false,
    members: NONE,
  });
}
