import type * as ts from 'typescript';
import type {
  Argument,
  Expression,
  Literal,
  MemberAccess,
  ObjectLiteral,
  Unary,
} from '../nodes/expressions';
import type { ArrowFunction } from '../nodes/members';
import { isDotted } from '../print/chains';
import { spell } from '../print/context';
import { isShorthand, modifiers } from '../print/forms';
import {
  needsParens,
  withAngleGuards,
  type ExpressionPlace,
  type ExpressionSlot,
} from '../print/parens';
import { rawTextOf } from '../print/tagged-templates';
import { bindersOf } from '../scan/scope';
import {
  addDoc,
  inside,
  kindOf,
  makeModifiers,
  makeString,
  makeTemplateParts,
  makeToken,
  type Maker,
} from './factory';
import { makeKey, makeMethod, makeSignature } from './members';
import { parse } from './parse';
import { makeBlock } from './statements';
import { makeType, makeTypeArguments } from './types';

export function makeExpression(
  node: Expression,
  maker: Maker,
  place: ExpressionPlace = { slot: 'free' },
): ts.Expression {
  const made = makeBare(node, maker, place);
  // The factory adds most parentheses by itself, but not all that are needed.
  return needsParens(node, place)
    ? maker.factory.createParenthesizedExpression(made)
    : made;
}

function makeBare(
  node: Expression,
  maker: Maker,
  place: ExpressionPlace,
): ts.Expression {
  const { factory, ts } = maker;
  const child = (inner: Expression, slot: ExpressionSlot): ts.Expression =>
    makeExpression(inner, maker, { slot, parent: node, up: place });
  switch (node.kind) {
    case 'literal':
      return makeLiteral(node.value, maker);
    case 'regExp':
      return factory.createRegularExpressionLiteral(node.text);
    case 'identifier':
    case 'global':
    case 'reference':
    case 'external':
      return makePath(spell(node, 'value', maker), maker);
    case 'array':
      return factory.createArrayLiteralExpression(makeItems(node.items, maker));
    case 'object':
      return factory.createObjectLiteralExpression(
        node.members.flatMap((member) => makeObjectMember(member, maker)),
        node.members.length > 1,
      );
    case 'member':
      return makeAccess(node, child(node.object, 'object'), maker);
    case 'call': {
      const callee = child(node.callee, 'callee');
      const rest = [
        makeTypeArguments(node.typeArguments, maker),
        makeItems(node.args, maker),
      ] as const;
      return node.optional || ts.isOptionalChain(callee)
        ? factory.createCallChain(
            callee,
            makeToken(node.optional && '?.', maker),
            ...rest,
          )
        : factory.createCallExpression(callee, ...rest);
    }
    case 'construct':
      return factory.createNewExpression(
        child(node.callee, 'constructed'),
        makeTypeArguments(node.typeArguments, maker),
        makeItems(node.args, maker),
      );
    case 'arrow':
      return makeArrow(node, maker);
    case 'unary':
      return makeUnary(
        node,
        child(node.operand, node.operator === 'await' ? 'await' : 'unary'),
        maker,
      );
    case 'binary':
      return factory.createBinaryExpression(
        child(node.left, 'left'),
        kindOf<ts.BinaryOperator>(node.operator, maker),
        child(node.right, 'right'),
      );
    case 'conditional':
      return factory.createConditionalExpression(
        child(node.test, 'test'),
        undefined,
        child(node.whenTrue, 'branch'),
        undefined,
        child(node.whenFalse, 'branch'),
      );
    case 'templateString':
      return makeTemplate(
        node.texts,
        node.holes.map((hole) => child(hole, 'template')),
        maker,
      );
    case 'taggedTemplate':
      return factory.createTaggedTemplateExpression(
        child(node.tag, 'tag'),
        makeTypeArguments(node.typeArguments, maker),
        makeTemplate(
          node.texts,
          node.holes.map((hole) => child(hole, 'template')),
          maker,
          node.texts.map(rawTextOf),
        ),
      );
    case 'cast': {
      const parts = [
        child(node.operand, 'cast'),
        makeType(node.type, maker),
      ] as const;
      return node.operator === 'as'
        ? factory.createAsExpression(...parts)
        : factory.createSatisfiesExpression(...parts);
    }
    case 'nonNull': {
      const operand = child(node.operand, 'nonNull');
      return ts.isOptionalChain(operand)
        ? factory.createNonNullChain(operand)
        : factory.createNonNullExpression(operand);
    }
    case 'code':
    case 'raw':
      return parse(node, 'value', maker)[0] as ts.Expression;
  }
}

function makeTemplate(
  texts: readonly string[],
  holes: readonly ts.Expression[],
  maker: Maker,
  rawTexts?: readonly string[],
): ts.TemplateLiteral {
  const { factory } = maker;
  const [head, after] = makeTemplateParts(texts, maker, rawTexts);
  const spans = holes.map((hole, at) =>
    factory.createTemplateSpan(hole, after(at)),
  );
  return spans.length === 0
    ? factory.createNoSubstitutionTemplateLiteral(head.text, head.rawText)
    : factory.createTemplateExpression(head, spans);
}

export function makeLiteral(
  value: Literal['value'],
  maker: Maker,
): ts.Expression {
  const { factory } = maker;
  if (typeof value === 'string') return makeString(value, maker);
  if (typeof value === 'number') return factory.createNumericLiteral(value);
  if (typeof value === 'bigint')
    return factory.createBigIntLiteral(`${value}n`);
  if (value === undefined) return factory.createIdentifier('undefined');
  if (value === null) return factory.createNull();
  return value ? factory.createTrue() : factory.createFalse();
}

/** Names with dots between them, as an expression. */
export function makePath(path: string, { factory }: Maker): ts.Expression {
  const [root = '', ...keys] = path.split('.');
  let start: ts.Expression = factory.createIdentifier(root);
  if (root === 'this') start = factory.createThis();
  if (root === 'super') start = factory.createSuper();
  return keys.reduce(
    (object, key) => factory.createPropertyAccessExpression(object, key),
    start,
  );
}

function makeItems(
  items: readonly (Argument | null)[],
  maker: Maker,
): ts.Expression[] {
  const { factory } = maker;
  return withAngleGuards(items, (item, isGuarded) => {
    if (item === null) return factory.createOmittedExpression();
    if (item.kind === 'spread') {
      return factory.createSpreadElement(
        makeExpression(item.value, maker, { slot: 'spread' }),
      );
    }
    const made = makeExpression(item, maker);
    return isGuarded ? factory.createParenthesizedExpression(made) : made;
  });
}

function makeAccess(
  node: MemberAccess,
  object: ts.Expression,
  maker: Maker,
): ts.Expression {
  const { factory, ts } = maker;
  const { key, optional } = node;
  const isChain = optional || ts.isOptionalChain(object);
  const mark = makeToken<ts.QuestionDotToken>(optional && '?.', maker);
  if (isDotted(node)) {
    const name = makeKey(key, 'other', maker) as ts.MemberName;
    return isChain
      ? factory.createPropertyAccessChain(object, mark, name)
      : factory.createPropertyAccessExpression(object, name);
  }
  const index =
    typeof key === 'string'
      ? makeString(key, maker)
      : makeExpression(key as Expression, maker);
  return isChain
    ? factory.createElementAccessChain(object, mark, index)
    : factory.createElementAccessExpression(object, index);
}

function makeUnary(
  { operator }: Unary,
  operand: ts.Expression,
  maker: Maker,
): ts.Expression {
  const { factory } = maker;
  switch (operator) {
    case 'await':
      return factory.createAwaitExpression(operand);
    case 'delete':
      return factory.createDeleteExpression(operand);
    case 'typeof':
      return factory.createTypeOfExpression(operand);
    case 'void':
      return factory.createVoidExpression(operand);
    default:
      return factory.createPrefixUnaryExpression(
        kindOf(operator, maker),
        operand,
      );
  }
}

function makeArrow(node: ArrowFunction, maker: Maker): ts.Expression {
  const inner = inside(maker, bindersOf(node));
  return maker.factory.createArrowFunction(
    makeModifiers(modifiers(node.async && 'async'), maker),
    ...makeSignature(node, maker, 'arrowReturn'),
    undefined,
    node.result
      ? makeExpression(node.result, inner, { slot: 'result' })
      : makeBlock(node.body, inner),
  );
}

export function makeObjectMember(
  member: ObjectLiteral['members'][number],
  maker: Maker,
): ts.ObjectLiteralElementLike[] {
  const { factory } = maker;
  if (member.kind === 'method')
    return makeMethod(member, 'object', maker) as ts.MethodDeclaration[];
  if (member.kind === 'spread') {
    return [
      factory.createSpreadAssignment(
        makeExpression(member.value, maker, { slot: 'spread' }),
      ),
    ];
  }
  const made = isShorthand(member, maker)
    ? factory.createShorthandPropertyAssignment(member.key as string)
    : factory.createPropertyAssignment(
        makeKey(member.key, 'object', maker),
        makeExpression(member.value, maker),
      );
  return [addDoc(member.doc, made, maker)];
}
