import { isEmpty } from '../nodes/node';
import {
  comma,
  group,
  hardLine,
  ifBreak,
  indent,
  line,
  separate,
  type Layout,
} from '../layout/layout';
import type { ClassMember } from '../nodes/members';
import type { ClassBuilder, InterfaceBuilder } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { asTypes } from '../scan/scope';
import { printText } from './code';
import { enterScope, type PrintContext } from './context';
import { printExpression } from './expressions';
import { printGenerics, printTypeArguments } from './generics';
import { printField, printIndexSignature, printMethod } from './members';
import { printInterfaceBody } from './type-members';
import { printType } from './types';

function isQualified(type: TypeNode | undefined): boolean {
  return (
    type?.kind === 'namedType' &&
    type.target.kind === 'member' &&
    type.typeArguments.length === 0
  );
}

/** ` extends A`, or a clause that may go on lines of its own. */
function printClause(
  keyword: string,
  types: readonly TypeNode[],
  isOneOfMany: boolean,
  context: PrintContext,
): Layout {
  if (types.length === 0) return '';
  const printed = separate(
    types.map((type) => printType(type, context)),
    comma,
  );
  if (isOneOfMany) return [line, keyword, group(indent([line, printed]))];
  return [isQualified(types[0]) ? line : ' ', keyword, ' ', printed];
}

export function printInterface(
  node: InterfaceBuilder,
  outer: PrintContext,
): Layout {
  const { name, generics, bases, members } = node;
  const context = enterScope(outer, asTypes(generics));
  const body = printInterfaceBody(members, context);
  if (generics.length + bases.length === 0) return [`interface ${name} `, body];
  const title = [`interface ${name}`, printGenerics(generics, context)];
  const clause = printClause('extends', bases, bases.length > 1, context);
  const mayBreak = bases.length > 1 || isQualified(bases[0]);
  return [
    mayBreak ? group([title, indent(clause)]) : [title, clause],
    ' ',
    body,
  ];
}

/**
 * As in Prettier's printClass, if the heading is too long, each clause and the
 * brace get a line:
 *   class A extends B implements C {  →  class A⏎  extends B⏎  implements C⏎{
 */
export function printClass(node: ClassBuilder, outer: PrintContext): Layout {
  const { name, generics, base, baseTypeArguments, interfaces } = node;
  const context = enterScope(outer, asTypes(generics));
  const isMany = interfaces.length + (base ? 1 : 0) > 1;
  const mayBreak =
    isMany ||
    (base
      ? base.kind === 'member' && baseTypeArguments.length === 0
      : isQualified(interfaces[0]));
  const title = [
    `${node.abstract ? 'abstract ' : ''}class ${name}`,
    printGenerics(generics, context),
  ];
  const parent = base && [
    'extends ',
    printExpression(base, context, { slot: 'base' }),
    printTypeArguments(baseTypeArguments, context),
  ];
  const clauses = [
    parent ? [mayBreak ? line : ' ', mayBreak ? group(parent) : parent] : '',
    printClause('implements', interfaces, isMany, context),
  ];
  const members = node.members.filter((member) => !isEmpty(member));
  const lines = members.map((member, index) => {
    const previous = members[index - 1];
    const isApart =
      previous && !(isPlainField(previous) && isPlainField(member));
    return [
      isApart ? hardLine : '',
      hardLine,
      printClassMember(member, context),
    ];
  });
  const body = lines.length === 0 ? '{}' : ['{', indent(lines), hardLine, '}'];
  if (!mayBreak) return [title, clauses, ' ', body];
  const head = group([title, indent(clauses)]);
  return [head, lines.length === 0 ? ' ' : ifBreak(hardLine, ' ', head), body];
}

/** Two such fields have no empty line between them. */
function isPlainField(member: ClassMember): boolean {
  return (
    member.kind === 'field' && !member.doc && member.decorators.length === 0
  );
}

export function printClassMember(
  member: ClassMember,
  context: PrintContext,
): Layout {
  switch (member.kind) {
    case 'field':
      return printField(member, context);
    case 'method':
      return printMethod(member, 'class', context);
    case 'indexSignature':
      return [printIndexSignature(member, context), ';'];
    default:
      return printText(member, context, 'statement');
  }
}
