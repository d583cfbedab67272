import type * as ts from 'typescript';
import type {
  LiteralType,
  TupleElement,
  TypeKeyword,
  TypeNode,
} from '../nodes/types';
import { spell } from '../print/context';
import { typeNeedsParens, type TypeSlot } from '../print/type-parens';
import { asTypes, inferredIn } from '../scan/scope';
import { makeLiteral } from './expressions';
import {
  inside,
  kindOf,
  makeTemplateParts,
  makeToken,
  orNone,
  type Maker,
} from './factory';
import { makeSignature, makeTypeMembers } from './members';
import { parse } from './parse';

export function makeType(
  node: TypeNode,
  maker: Maker,
  slot: TypeSlot = 'annotation',
): ts.TypeNode {
  const made = makeBare(node, maker);
  return typeNeedsParens(node, slot)
    ? maker.factory.createParenthesizedType(made)
    : made;
}

export function makeOptionalType(
  node: TypeNode | undefined,
  maker: Maker,
  slot?: TypeSlot,
): ts.TypeNode | undefined {
  return node && makeType(node, maker, slot);
}

export function makeTypeArguments(
  types: readonly TypeNode[],
  maker: Maker,
): readonly ts.TypeNode[] | undefined {
  return orNone(types.map((type) => makeType(type, maker)));
}

function makeBare(node: TypeNode, maker: Maker): ts.TypeNode {
  const { factory } = maker;
  switch (node.kind) {
    case 'keywordType':
      return makeKeyword(node.keyword, maker);
    case 'literalType':
      return makeLiteralType(node.value, maker);
    case 'reference':
    case 'external':
      return factory.createTypeReferenceNode(
        makeEntityName(spell(node, 'type', maker), maker),
      );
    case 'namedType':
      return factory.createTypeReferenceNode(
        makeEntityName(spell(node.target, 'type', maker), maker),
        makeTypeArguments(node.typeArguments, maker),
      );
    case 'typeofType':
      return factory.createTypeQueryNode(
        makeEntityName(spell(node.target, 'value', maker), maker),
        makeTypeArguments(node.typeArguments, maker),
      );
    case 'arrayType':
      return factory.createArrayTypeNode(
        makeType(node.element, maker, 'postfix'),
      );
    case 'indexedType':
      return factory.createIndexedAccessTypeNode(
        makeType(node.object, maker, 'postfix'),
        makeType(node.index, maker),
      );
    case 'tupleType':
      return factory.createTupleTypeNode(
        node.elements.map((element) => makeElement(element, maker)),
      );
    case 'objectType':
      return factory.createTypeLiteralNode(
        makeTypeMembers(node.members, maker),
      );
    case 'unionType':
    case 'intersectionType': {
      const types = node.types.map((type) => makeType(type, maker, 'member'));
      return node.kind === 'unionType'
        ? factory.createUnionTypeNode(types)
        : factory.createIntersectionTypeNode(types);
    }
    case 'functionType': {
      const [generics, parameters, result] = makeSignature(node, maker);
      return node.isConstructor
        ? factory.createConstructorTypeNode(
            undefined,
            generics,
            parameters,
            result as ts.TypeNode,
          )
        : factory.createFunctionTypeNode(
            generics,
            parameters,
            result as ts.TypeNode,
          );
    }
    case 'operatorType':
      return factory.createTypeOperatorNode(
        kindOf(node.operator, maker),
        makeType(node.type, maker, 'operand'),
      );
    case 'mappedType': {
      const inner = inside(maker, asTypes([node]));
      return factory.createMappedTypeNode(
        makeToken(
          node.readonly === 'remove' ? '-' : node.readonly && 'readonly',
          maker,
        ),
        factory.createTypeParameterDeclaration(
          undefined,
          node.name,
          makeType(node.keys, inner),
        ),
        makeOptionalType(node.as, inner),
        makeToken(
          node.optional === 'remove' ? '-' : node.optional && '?',
          maker,
        ),
        makeType(node.type, inner),
        undefined,
      );
    }
    case 'conditionalType': {
      const inner = inside(maker, inferredIn(node.constraint));
      return factory.createConditionalTypeNode(
        makeType(node.check, maker, 'check'),
        makeType(node.constraint, inner, 'extends'),
        makeType(node.whenTrue, inner),
        makeType(node.whenFalse, maker),
      );
    }
    case 'inferType':
      return factory.createInferTypeNode(
        factory.createTypeParameterDeclaration(
          undefined,
          node.name,
          makeOptionalType(node.constraint, maker, 'inferConstraint'),
        ),
      );
    case 'templateLiteralType': {
      const [head, after] = makeTemplateParts(node.texts, maker);
      if (node.holes.length === 0) {
        return factory.createLiteralTypeNode(
          factory.createNoSubstitutionTemplateLiteral(head.text),
        );
      }
      const spans = node.holes.map((hole, at) =>
        factory.createTemplateLiteralTypeSpan(makeType(hole, maker), after(at)),
      );
      return factory.createTemplateLiteralType(head, spans);
    }
    case 'predicateType':
      return factory.createTypePredicateNode(
        makeToken(node.asserts && 'asserts', maker),
        node.name === 'this' ? factory.createThisTypeNode() : node.name,
        makeOptionalType(node.type, maker),
      );
    case 'code':
    case 'raw':
      return parse(node, 'type', maker)[0] as ts.TypeNode;
  }
}

function makeKeyword(keyword: TypeKeyword, maker: Maker): ts.TypeNode {
  const { factory } = maker;
  if (keyword === 'this') return factory.createThisTypeNode();
  if (keyword === 'const') return factory.createTypeReferenceNode(keyword);
  if (keyword === 'null')
    return factory.createLiteralTypeNode(factory.createNull());
  return factory.createKeywordTypeNode(
    kindOf<ts.KeywordTypeSyntaxKind>(keyword, maker),
  );
}

function makeLiteralType(
  value: LiteralType['value'],
  maker: Maker,
): ts.TypeNode {
  const { factory, ts } = maker;
  const isNegative =
    (typeof value === 'number' || typeof value === 'bigint') && value < 0;
  const literal = isNegative
    ? factory.createPrefixUnaryExpression(
        ts.SyntaxKind.MinusToken,
        makeLiteral(-value, maker),
      )
    : makeLiteral(value, maker);
  return factory.createLiteralTypeNode(
    literal as ts.LiteralTypeNode['literal'],
  );
}

function makeEntityName(path: string, { factory }: Maker): ts.EntityName {
  const [root = '', ...keys] = path.split('.');
  return keys.reduce<ts.EntityName>(
    (left, key) => factory.createQualifiedName(left, key),
    factory.createIdentifier(root),
  );
}

function makeElement(
  { name, type, optional, rest }: TupleElement,
  maker: Maker,
): ts.TypeNode {
  const { factory } = maker;
  if (name !== undefined) {
    return factory.createNamedTupleMember(
      makeToken(rest && '...', maker),
      factory.createIdentifier(name),
      makeToken(optional && '?', maker),
      makeType(type, maker),
    );
  }
  if (rest) return factory.createRestTypeNode(makeType(type, maker, 'rest'));
  return optional
    ? factory.createOptionalTypeNode(makeType(type, maker, 'optional'))
    : makeType(type, maker);
}
