import {
  bracket,
  concat,
  group,
  ifBreak,
  indent,
  line,
  parenthesize,
  softLine,
  type Layout,
} from '../layout/layout';
import type {
  ConditionalType,
  MappedType,
  TupleElement,
  TypeNode,
} from '../nodes/types';
import { asTypes, inferredIn } from '../scan/scope';
import { printText } from './code';
import { spell, enterScope, type PrintContext } from './context';
import { quote } from './escape';
import { printGeneric, printTypeArguments } from './generics';
import { printSignature } from './signatures';
import { printTemplate } from './templates';
import { printObjectType } from './type-members';
import { typeNeedsParens, type TypeSlot } from './type-parens';
import { printIntersection, printUnion } from './unions';

export function printType(
  node: TypeNode,
  context: PrintContext,
  slot: TypeSlot = 'annotation',
): Layout {
  if (node.kind === 'keywordType') return node.keyword;
  const printed = printBare(node, context, slot);
  return typeNeedsParens(node, slot) ? parenthesize(printed) : printed;
}

export function printAnnotation(
  node: TypeNode | undefined,
  context: PrintContext,
  slot?: TypeSlot,
): Layout {
  return node ? concat(': ', printType(node, context, slot)) : '';
}

export function printLiteral(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'bigint'
    ? `${value}n`
    : String(value).replace('e+', 'e');
}

function printBare(
  node: TypeNode,
  context: PrintContext,
  slot: TypeSlot,
): Layout {
  switch (node.kind) {
    case 'keywordType':
      return node.keyword;
    case 'literalType':
      return printLiteral(node.value);
    case 'reference':
    case 'external':
      return context.names.nameOf(node);
    case 'namedType':
      return concat(
        spell(node.target, 'type', context),
        printTypeArguments(node.typeArguments, context),
      );
    case 'typeofType':
      return concat(
        `typeof ${spell(node.target, 'value', context)}`,
        printTypeArguments(node.typeArguments, context),
      );
    case 'arrayType':
      return concat(printType(node.element, context, 'postfix'), '[]');
    case 'indexedType':
      return [
        printType(node.object, context, 'postfix'),
        '[',
        printType(node.index, context),
        ']',
      ];
    case 'tupleType': {
      const { elements } = node;
      if (elements.length === 0) return '[]';
      const plain = elements.length > 1 ? 'tupleElement' : 'indented';
      const items = elements.map((item) =>
        group(printElement(item, context, plain)),
      );
      return group(bracket('[', items, ']'));
    }
    case 'objectType':
      return group(printObjectType(node.members, context));
    case 'unionType':
      return printUnion(node, context, slot);
    case 'intersectionType':
      return printIntersection(node, context);
    case 'functionType': {
      const signature = printSignature(node, context, 'type');
      return node.isConstructor ? ['new ', signature] : signature;
    }
    case 'operatorType':
      return concat(
        `${node.operator} `,
        printType(node.type, context, 'operand'),
      );
    case 'mappedType':
      return printMapped(node, enterScope(context, asTypes([node])));
    case 'conditionalType': {
      const printed = group(printConditionalType(node, context, 'outermost'));
      const isTest = slot === 'check' || slot === 'extends';
      return isTest ? group([indent([softLine, printed]), softLine]) : printed;
    }
    case 'inferType': {
      const generic = { ...node, default: undefined, modifiers: [] };
      return ['infer ', printGeneric(generic, context, 'inferConstraint')];
    }
    case 'templateLiteralType':
      return printTemplate(
        node.texts,
        node.holes.map((hole) => printType(hole, context)),
      );
    case 'predicateType': {
      const subject = node.asserts ? `asserts ${node.name}` : node.name;
      return node.type
        ? [subject, ' is ', printType(node.type, context)]
        : subject;
    }
    case 'code':
    case 'raw':
      return printText(node, context, 'type');
  }
}

function printElement(
  element: TupleElement,
  context: PrintContext,
  plain: TypeSlot,
): Layout {
  const { name, type, optional, rest } = element;
  const dots = rest ? '...' : '';
  const mark = optional ? '?' : '';
  if (name !== undefined)
    return [dots, name, mark, printAnnotation(type, context)];
  return [
    dots,
    printType(type, context, rest ? 'rest' : optional ? 'optional' : plain),
    mark,
  ];
}

function printMapped(node: MappedType, context: PrintContext): Layout {
  const modifier = (state: boolean | 'remove', text: string): string =>
    state === 'remove' ? `-${text}` : state ? text : '';
  const keys = [
    `${node.name} in `,
    printType(node.keys, context),
    node.as ? [' as ', printType(node.as, context)] : '',
  ];
  const member = group([
    modifier(node.readonly, 'readonly '),
    group(bracket('[', [keys], ']', '')),
    modifier(node.optional, '?'),
    printAnnotation(node.type, context),
  ]);
  return group(bracket('{', [member], '}', ifBreak(';')));
}

/**
 * As in Prettier's printTernary, a conditional type in a branch of another
 * breaks together with it. If too long:
 *   A extends B ? C : D  →  A extends B⏎  ? C⏎  : D
 */
function printConditionalType(
  node: ConditionalType,
  context: PrintContext,
  position: 'outermost' | 'whenTrue' | 'whenFalse',
): Layout {
  const inner = enterScope(context, inferredIn(node.constraint));
  const branch = (
    key: 'whenTrue' | 'whenFalse',
    scope: PrintContext,
  ): Layout => {
    const type = node[key];
    if (type.kind !== 'conditionalType')
      return indent(printType(type, scope, 'indented'));
    const nested = indent(printConditionalType(type, scope, key));
    return key === 'whenTrue'
      ? [ifBreak('', '('), nested, ifBreak('', ')')]
      : nested;
  };
  const test = [
    printType(node.check, context, 'check'),
    ' extends ',
    printType(node.constraint, inner, 'extends'),
  ];
  const branches = [
    line,
    '? ',
    branch('whenTrue', inner),
    line,
    ': ',
    branch('whenFalse', context),
  ];
  return [
    position === 'whenFalse' ? indent(test) : test,
    position === 'outermost' ? indent(branches) : branches,
  ];
}
