import { isEmpty } from '../nodes/node';
import {
  bracket,
  canBreak,
  concat,
  group,
  hardLine,
  indent,
  separate,
  type Layout,
} from '../layout/layout';
import type {
  Declaration,
  EnumBuilder,
  Statement,
  VariableBuilder,
} from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { asTypes, asValues, declaredBy } from '../scan/scope';
import { keepApart } from './apart';
import { printAliasAssignment, printAssignment } from './assignments';
import { printClass, printInterface } from './classes';
import { printText } from './code';
import { enterScope, type PrintContext } from './context';
import { withDoc } from './doc';
import { quote } from './escape';
import { printExpression } from './expressions';
import {
  checkVariable,
  declarationModifiers,
  defaultExportOf,
  headingsOf,
} from './forms';
import { printGenerics } from './generics';
import { printKey } from './members';
import { printModuleClause } from './modules';
import { isComplexPattern, printPattern } from './patterns';
import { printDecorators, printHeading, printModifiers } from './signatures';
import { printAnnotation } from './types';

export function layOutStatement(
  node: Statement,
  context: PrintContext,
): Layout {
  switch (node.kind) {
    case 'code':
    case 'raw':
      return printText(node, context, 'statement');
    case 'import':
    case 'export':
      return printModuleClause(node);
    case 'expressionStatement':
      return [printExpression(node.value, context, { slot: 'statement' }), ';'];
    case 'exportDefault':
      return [
        'export default ',
        printExpression(node.value, context, { slot: 'free' }),
        ';',
      ];
    case 'ambientModule': {
      const name =
        node.specifier === undefined
          ? 'global'
          : `module ${quote(node.specifier)}`;
      const body = printBlock(node.body, { ...context, ambient: true });
      return withDoc(node.doc, [
        context.ambient ? '' : 'declare ',
        name,
        ' ',
        body,
      ]);
    }
    default: {
      const printed = printDeclaration(node, context);
      const exported = defaultExportOf(node);
      return exported
        ? [printed, hardLine, layOutStatement(exported, context)]
        : printed;
    }
  }
}

function printDeclaration(node: Declaration, outer: PrintContext): Layout {
  const prefix = printModifiers(declarationModifiers(node, outer));
  const context = node.declare ? { ...outer, ambient: true } : outer;
  if (node.kind === 'function') {
    const headings = headingsOf(node, !context.ambient).map((heading) => {
      const { implementation: own } = heading;
      const keyword = `${own?.async ? 'async ' : ''}function${own?.generator ? '*' : ''}`;
      return withDoc(heading.doc, [
        `${prefix}${keyword} ${node.name}`,
        printHeading(heading, context),
      ]);
    });
    return separate(headings, hardLine);
  }
  const decorators =
    node.kind === 'class'
      ? printDecorators(node.decorators, context, hardLine)
      : '';
  return withDoc(node.doc, [decorators, prefix, printUnmarked(node, context)]);
}

function printUnmarked(
  node: Exclude<Declaration, { kind: 'function' }>,
  context: PrintContext,
): Layout {
  switch (node.kind) {
    case 'interface':
      return printInterface(node, context);
    case 'class':
      return printClass(node, context);
    case 'typeAlias': {
      const inner = enterScope(context, asTypes(node.generics));
      const left = concat(
        `type ${node.name}`,
        printGenerics(node.generics, inner),
      );
      return [printAliasAssignment(left, node, inner), ';'];
    }
    case 'variable':
      return [`${node.keyword} `, printVariable(node, context), ';'];
    case 'enum':
      return printEnum(node, enterScope(context, asValues(node.members)));
    case 'namespace':
      return [`namespace ${node.name} `, printBlock(node.body, context)];
  }
}

function printVariable(node: VariableBuilder, context: PrintContext): Layout {
  checkVariable(node, context);
  const { name, pattern, type, assignment } = node;
  const suffix = printAnnotation(type, context);
  const left = pattern
    ? printPattern(pattern, context, { suffix, sharesGroup: true })
    : concat(name, suffix);
  if (!assignment) return group(left);
  const argumentsOf = (outer: TypeNode | undefined): readonly TypeNode[] =>
    outer?.kind === 'namedType' ? outer.typeArguments : [];
  // Prettier's isComplexTypeAnnotation. If too long, the type breaks first:
  //   const a: M<K, V<W>> = b  →  const a: M<⏎  K,⏎  V<W>⏎> = b
  const isComplex =
    argumentsOf(type).length > 1 &&
    argumentsOf(type).some(
      (inner) =>
        inner.kind === 'conditionalType' || argumentsOf(inner).length > 0,
    );
  const leftFirst =
    isComplex ||
    (pattern && isComplexPattern(pattern)) ||
    (assignment.kind === 'arrow' && canBreak(left));
  return printAssignment(
    left,
    ' =',
    assignment,
    context,
    { slot: 'assigned' },
    leftFirst,
  );
}

function printEnum(node: EnumBuilder, context: PrintContext): Layout {
  const members = node.members.map((member) =>
    printEnumMember(member, context),
  );
  const body =
    members.length === 0 ? '{}' : group(bracket('{', members, '}'), true);
  return [`${node.const ? 'const ' : ''}enum ${node.name} `, body];
}

export function printEnumMember(
  { name, value, doc }: EnumBuilder['members'][number],
  context: PrintContext,
): Layout {
  return withDoc(doc, [
    printKey(name, 'other', context),
    value ? [' = ', printExpression(value, context, { slot: 'free' })] : '',
  ]);
}

export function printBlock(
  body: readonly Statement[],
  outer: PrintContext,
): Layout {
  const statements = body.filter((statement) => !isEmpty(statement));
  if (statements.length === 0) return '{}';
  const context = enterScope(
    { ...outer, isTopLevel: false },
    declaredBy(statements),
  );
  const lines: Layout[] = [];
  let previous: Statement | undefined;
  for (const statement of statements) {
    if (previous && (standsApart(previous) || standsApart(statement)))
      lines.push(hardLine);
    const printed = layOutStatement(statement, context);
    lines.push(hardLine, keepApart(previous, statement, printed));
    previous = statement;
  }
  return ['{', indent(lines), hardLine, '}'];
}

/** Whether it gets an empty line on either side. */
function standsApart(statement: Statement): boolean {
  if (!('doc' in statement)) return false;
  return (
    statement.doc !== undefined ||
    (statement.kind !== 'variable' && statement.kind !== 'typeAlias')
  );
}
