import type * as ts from 'typescript';
import type { Expression } from '../nodes/expressions';
import type {
  ClassMember,
  Generic,
  IndexSignature,
  Key,
  Method,
  Signature,
  TypeMember,
} from '../nodes/members';
import {
  asProperty,
  headingsOf,
  keyForm,
  memberModifiers,
  modifiers,
  type Heading,
  type KeyOwner,
} from '../print/forms';
import type { TypeSlot } from '../print/type-parens';
import { asValues, bindersOf } from '../scan/scope';
import { makeExpression } from './expressions';
import {
  addDoc,
  inside,
  makeModifiers,
  makeString,
  makeToken,
  orNone,
  type Maker,
} from './factory';
import { parse } from './parse';
import { makePattern } from './patterns';
import { makeBlock } from './statements';
import { makeOptionalType, makeType } from './types';

export function makeKey(
  key: Key,
  owner: KeyOwner,
  maker: Maker,
): ts.PropertyName {
  const { factory } = maker;
  if (typeof key !== 'string') {
    return key.kind === 'privateName'
      ? factory.createPrivateIdentifier(`#${key.name}`)
      : factory.createComputedPropertyName(
          makeExpression(key, maker, { slot: 'key' }),
        );
  }
  const form = keyForm(key, owner);
  if (form === 'bare') return factory.createIdentifier(key);
  const quoted = makeString(key, maker);
  return form === 'quoted'
    ? quoted
    : factory.createComputedPropertyName(quoted);
}

export function makeDecorators(
  decorators: readonly Expression[],
  maker: Maker,
): ts.Decorator[] {
  return decorators.map((decorator) =>
    maker.factory.createDecorator(
      makeExpression(decorator, maker, { slot: 'decorator' }),
    ),
  );
}

type Generics = readonly ts.TypeParameterDeclaration[] | undefined;

export function makeGenerics(
  generics: readonly Generic[],
  maker: Maker,
): Generics {
  const made = generics.map((generic) =>
    maker.factory.createTypeParameterDeclaration(
      makeModifiers(generic.modifiers, maker),
      generic.name,
      makeOptionalType(generic.constraint, maker, 'constraint'),
      makeOptionalType(generic.default, maker),
    ),
  );
  return orNone(made);
}

/** In the order that the factory takes them. */
export function makeSignature(
  node: Signature,
  outer: Maker,
  resultSlot?: TypeSlot,
): [Generics, ts.ParameterDeclaration[], ts.TypeNode | undefined] {
  const maker = inside(outer, bindersOf(node));
  const parameters = node.parameters.map((parameter) =>
    maker.factory.createParameterDeclaration(
      [
        ...makeDecorators(parameter.decorators, maker),
        ...makeModifiers(
          modifiers(parameter.access, parameter.readonly && 'readonly'),
          maker,
        ),
      ],
      makeToken(parameter.rest && '...', maker),
      parameter.pattern
        ? makePattern(parameter.pattern, maker)
        : parameter.name,
      makeToken(parameter.optional && '?', maker),
      makeOptionalType(parameter.type, maker),
      parameter.default && makeExpression(parameter.default, maker),
    ),
  );
  return [
    makeGenerics(node.generics, maker),
    parameters,
    makeOptionalType(node.returnType, maker, resultSlot),
  ];
}

export function makeBody(
  { implementation: own }: Heading,
  maker: Maker,
): ts.Block | undefined {
  return own && makeBlock(own.body, inside(maker, bindersOf(own)));
}

export function makeTypeMembers(
  members: readonly TypeMember[],
  maker: Maker,
): ts.TypeElement[] {
  const { factory } = maker;
  return members.flatMap((member): ts.TypeElement | ts.TypeElement[] => {
    switch (member.kind) {
      case 'properties':
        return member.values.map((value, at) => {
          const { type, optional, readonly, doc } = asProperty(value);
          const made = factory.createPropertySignature(
            makeModifiers(modifiers(readonly && 'readonly'), maker),
            makeKey(member.keys[at] as string, 'other', maker),
            makeToken(optional && '?', maker),
            makeType(type, maker),
          );
          return addDoc(doc, made, maker);
        });
      case 'indexSignature':
        return makeIndexSignature(member, maker);
      case 'callSignature': {
        const parts = makeSignature(member.signature, maker);
        const made = member.signature.isConstructor
          ? factory.createConstructSignature(...parts)
          : factory.createCallSignature(...parts);
        return addDoc(member.doc, made, maker);
      }
      case 'method':
        return makeMethod(member, 'typeMethod', maker) as ts.TypeElement[];
      default:
        return parse(member, 'typeMember', maker);
    }
  });
}

function makeIndexSignature(
  node: IndexSignature,
  outer: Maker,
): ts.IndexSignatureDeclaration {
  const maker = inside(outer, asValues([node]));
  const { factory } = maker;
  const key = factory.createParameterDeclaration(
    undefined,
    undefined,
    node.name,
    undefined,
    makeType(node.keys, maker),
  );
  const marks = makeModifiers(modifiers(node.readonly && 'readonly'), maker);
  return addDoc(
    node.doc,
    factory.createIndexSignature(marks, [key], makeType(node.type, maker)),
    maker,
  );
}

export function makeMethod(
  node: Method,
  owner: Exclude<KeyOwner, 'other'>,
  maker: Maker,
): ts.Node[] {
  const { factory } = maker;
  const hasBody =
    owner === 'object' ||
    (owner === 'class' && !node.abstract && !maker.ambient);
  const make = (heading: Heading, isLast: boolean): ts.Node => {
    const { implementation: own } = heading;
    const marks = [
      ...(isLast ? makeDecorators(node.decorators, maker) : []),
      ...makeModifiers(
        [...memberModifiers(node), ...modifiers(own?.async && 'async')],
        maker,
      ),
    ];
    const name = makeKey(node.key, owner, maker);
    const optional = makeToken<ts.QuestionToken>(node.optional && '?', maker);
    const [generics, parameters, result] = makeSignature(
      heading.signature,
      maker,
    );
    const body = makeBody(heading, maker);
    if (node.form === 'constructor')
      return factory.createConstructorDeclaration(marks, parameters, body);
    if (node.form === 'get')
      return factory.createGetAccessorDeclaration(
        marks,
        name,
        parameters,
        result,
        body,
      );
    if (node.form === 'set')
      return factory.createSetAccessorDeclaration(
        marks,
        name,
        parameters,
        body,
      );
    if (owner === 'typeMethod')
      return factory.createMethodSignature(
        undefined,
        name,
        optional,
        generics,
        parameters,
        result,
      );
    const star = makeToken<ts.AsteriskToken>(own?.generator && '*', maker);
    return factory.createMethodDeclaration(
      marks,
      star,
      name,
      optional,
      generics,
      parameters,
      result,
      body,
    );
  };
  return headingsOf(node, hasBody).map((heading, index, all) =>
    addDoc(heading.doc, make(heading, index === all.length - 1), maker),
  );
}

export function makeClassMember(
  member: ClassMember,
  maker: Maker,
): ts.ClassElement[] {
  switch (member.kind) {
    case 'method':
      return makeMethod(member, 'class', maker) as ts.ClassElement[];
    case 'indexSignature':
      return [makeIndexSignature(member, maker)];
    case 'field': {
      const made = maker.factory.createPropertyDeclaration(
        [
          ...makeDecorators(member.decorators, maker),
          ...makeModifiers(memberModifiers(member), maker),
        ],
        makeKey(member.key, 'class', maker),
        makeToken(member.optional ? '?' : member.definite && '!', maker),
        makeOptionalType(member.type, maker),
        member.assignment && makeExpression(member.assignment, maker),
      );
      return [addDoc(member.doc, made, maker)];
    }
    default:
      return parse(member, 'classMember', maker);
  }
}
