import type * as ts from 'typescript';
import type {
  ClassBuilder,
  Declaration,
  InterfaceBuilder,
  Statement,
} from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { spell } from '../print/context';
import {
  checkVariable,
  declarationModifiers,
  defaultExportOf,
  headingsOf,
  modifiers,
  splitClause,
} from '../print/forms';
import { asTypes, asValues, declaredBy } from '../scan/scope';
import { makeExpression, makePath } from './expressions';
import {
  addDoc,
  inside,
  kindOf,
  makeModifiers,
  makeName,
  makeString,
  makeToken,
  type Maker,
} from './factory';
import {
  makeBody,
  makeClassMember,
  makeDecorators,
  makeGenerics,
  makeSignature,
  makeTypeMembers,
} from './members';
import { makeModuleClause } from './modules';
import { parse } from './parse';
import { makePattern } from './patterns';
import { makeOptionalType, makeType, makeTypeArguments } from './types';

export function makeStatements(node: Statement, maker: Maker): ts.Statement[] {
  const { factory, ts } = maker;
  switch (node.kind) {
    case 'code':
    case 'raw':
      return parse(node, 'statement', maker);
    case 'import':
    case 'export':
      return splitClause(node).map((part) => makeModuleClause(part, maker));
    case 'expressionStatement':
      return [
        factory.createExpressionStatement(
          makeExpression(node.value, maker, { slot: 'statement' }),
        ),
      ];
    case 'exportDefault':
      return [
        factory.createExportAssignment(
          undefined,
          undefined,
          makeExpression(node.value, maker),
        ),
      ];
    case 'ambientModule': {
      const { specifier, body, doc } = node;
      const made = factory.createModuleDeclaration(
        makeModifiers(modifiers(!maker.ambient && 'declare'), maker),
        specifier === undefined
          ? factory.createIdentifier('global')
          : makeString(specifier, maker),
        factory.createModuleBlock(makeList(body, { ...maker, ambient: true })),
        specifier === undefined ? ts.NodeFlags.GlobalAugmentation : undefined,
      );
      return [addDoc(doc, made, maker)];
    }
    default: {
      const exported = defaultExportOf(node);
      return [
        ...makeDeclaration(node, maker),
        ...(exported ? makeStatements(exported, maker) : []),
      ];
    }
  }
}

function makeList(body: readonly Statement[], outer: Maker): ts.Statement[] {
  const maker = inside(outer, declaredBy(body));
  return body.flatMap((statement) => makeStatements(statement, maker));
}

export function makeBlock(body: readonly Statement[], maker: Maker): ts.Block {
  return maker.factory.createBlock(makeList(body, maker), body.length > 0);
}

function makeDeclaration(node: Declaration, outer: Maker): ts.Statement[] {
  const marks = declarationModifiers(node, outer);
  const maker = node.declare ? { ...outer, ambient: true } : outer;
  if (node.kind !== 'function') {
    const extra = modifiers(
      node.kind === 'enum' && node.const && 'const',
      node.kind === 'class' && node.abstract && 'abstract',
    );
    return [
      addDoc(
        node.doc,
        makeNamed(node, makeModifiers([...marks, ...extra], maker), maker),
        maker,
      ),
    ];
  }
  return headingsOf(node, !maker.ambient).map((heading) => {
    const { implementation: own } = heading;
    const made = maker.factory.createFunctionDeclaration(
      makeModifiers([...marks, ...modifiers(own?.async && 'async')], maker),
      makeToken(own?.generator && '*', maker),
      node.name,
      ...makeSignature(heading.signature, maker),
      makeBody(heading, maker),
    );
    return addDoc(heading.doc, made, maker);
  });
}

function makeNamed(
  node: Exclude<Declaration, { kind: 'function' }>,
  marks: ts.Modifier[],
  maker: Maker,
): ts.Statement {
  const { factory, ts } = maker;
  const inner =
    'generics' in node ? inside(maker, asTypes(node.generics)) : maker;
  switch (node.kind) {
    case 'interface':
      return factory.createInterfaceDeclaration(
        marks,
        node.name,
        makeGenerics(node.generics, inner),
        makeHeritage(node, inner),
        makeTypeMembers(node.members, inner),
      );
    case 'class':
      return factory.createClassDeclaration(
        [...makeDecorators(node.decorators, maker), ...marks],
        node.name,
        makeGenerics(node.generics, inner),
        makeHeritage(node, inner),
        node.members.flatMap((member) => makeClassMember(member, inner)),
      );
    case 'typeAlias': {
      const type = makeType(
        node.type ?? { kind: 'keywordType', keyword: 'never' },
        inner,
      );
      return factory.createTypeAliasDeclaration(
        marks,
        node.name,
        makeGenerics(node.generics, inner),
        type,
      );
    }
    case 'variable': {
      checkVariable(node, maker);
      const value = node.assignment && makeExpression(node.assignment, maker);
      const variable = factory.createVariableDeclaration(
        node.pattern ? makePattern(node.pattern, maker) : node.name,
        undefined,
        makeOptionalType(node.type, maker),
        value,
      );
      const flags = {
        const: ts.NodeFlags.Const,
        let: ts.NodeFlags.Let,
        var: ts.NodeFlags.None,
      }[node.keyword];
      return factory.createVariableStatement(
        marks,
        factory.createVariableDeclarationList([variable], flags),
      );
    }
    case 'enum': {
      const scope = inside(maker, asValues(node.members));
      const members = node.members.map(({ name, value, doc }) =>
        addDoc(
          doc,
          factory.createEnumMember(
            makeName(name, maker),
            value && makeExpression(value, scope),
          ),
          maker,
        ),
      );
      return factory.createEnumDeclaration(marks, node.name, members);
    }
    case 'namespace': {
      const body = factory.createModuleBlock(makeList(node.body, maker));
      return factory.createModuleDeclaration(
        marks,
        factory.createIdentifier(node.name),
        body,
        ts.NodeFlags.Namespace,
      );
    }
  }
}

function makeHeritage(
  node: InterfaceBuilder | ClassBuilder,
  maker: Maker,
): ts.HeritageClause[] {
  const { factory } = maker;
  const clause = (
    keyword: string,
    types: ts.ExpressionWithTypeArguments[],
  ): ts.HeritageClause[] =>
    types.length === 0
      ? []
      : [factory.createHeritageClause(kindOf(keyword, maker), types)];
  const fromType = (type: TypeNode): ts.ExpressionWithTypeArguments => {
    if (type.kind === 'namedType') {
      const name = makePath(spell(type.target, 'type', maker), maker);
      return factory.createExpressionWithTypeArguments(
        name,
        makeTypeArguments(type.typeArguments, maker),
      );
    }
    // Free text: `Base<T>` parses as the very node that a clause holds.
    const parsed = makeExpression(
      type as Extract<TypeNode, { outline: object }>,
      maker,
    );
    return maker.ts.isExpressionWithTypeArguments(parsed)
      ? parsed
      : factory.createExpressionWithTypeArguments(parsed, undefined);
  };
  if (node.kind === 'interface')
    return clause('extends', node.bases.map(fromType));
  const base = node.base && makeExpression(node.base, maker, { slot: 'base' });
  const bases = base
    ? [
        factory.createExpressionWithTypeArguments(
          base,
          makeTypeArguments(node.baseTypeArguments, maker),
        ),
      ]
    : [];
  return [
    ...clause('extends', bases),
    ...clause('implements', node.interfaces.map(fromType)),
  ];
}
