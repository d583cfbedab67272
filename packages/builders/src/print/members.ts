import {
  bracket,
  group,
  hardLine,
  separate,
  type Layout,
} from '../layout/layout';
import type { Field, IndexSignature, Key, Method } from '../nodes/members';
import { asValues } from '../scan/scope';
import { printAssignment } from './assignments';
import { enterScope, type PrintContext } from './context';
import { withDoc } from './doc';
import { quote } from './escape';
import { printExpression } from './expressions';
import { headingsOf, keyForm, memberModifiers, type KeyOwner } from './forms';
import { printDecorators, printHeading, printModifiers } from './signatures';
import { printAnnotation } from './types';

export function printKey(
  key: Key,
  owner: KeyOwner,
  context: PrintContext,
): Layout {
  if (typeof key === 'string') {
    const form = keyForm(key, owner);
    if (form === 'bare') return key;
    return form === 'quoted' ? quote(key) : `[${quote(key)}]`;
  }
  if (key.kind === 'privateName') return `#${key.name}`;
  return ['[', printExpression(key, context, { slot: 'key' }), ']'];
}

export function printIndexSignature(
  node: IndexSignature,
  outer: PrintContext,
): Layout {
  const context = enterScope(outer, asValues([node]));
  const key = [node.name, printAnnotation(node.keys, context)];
  return withDoc(node.doc, [
    node.readonly ? 'readonly ' : '',
    group(bracket('[', [key], ']', '')),
    printAnnotation(node.type, context),
  ]);
}

export function printMethodName(
  node: Method,
  owner: KeyOwner,
  context: PrintContext,
): Layout {
  const { form, key, optional } = node;
  if (form === 'constructor') return form;
  const name = [printKey(key, owner, context), optional ? '?' : ''];
  return form === 'method' ? name : [form, ' ', name];
}

/** A method of a class or an object literal, after its overloads. */
export function printMethod(
  node: Method,
  owner: 'class' | 'object',
  context: PrintContext,
): Layout {
  const name = printMethodName(node, owner, context);
  const all = headingsOf(
    node,
    !node.abstract && !(owner === 'class' && context.ambient),
  );
  const headings = all.map((heading) => {
    const { implementation: own } = heading;
    return withDoc(heading.doc, [
      heading === all.at(-1)
        ? printDecorators(node.decorators, context, hardLine)
        : '',
      printModifiers(memberModifiers(node)),
      `${own?.async ? 'async ' : ''}${own?.generator ? '*' : ''}`,
      name,
      printHeading(heading, context),
    ]);
  });
  return separate(headings, hardLine);
}

export function printField(node: Field, context: PrintContext): Layout {
  const left = [
    printModifiers(memberModifiers(node)),
    printKey(node.key, 'class', context),
    node.optional ? '?' : node.definite ? '!' : '',
    printAnnotation(node.type, context),
  ];
  const decorated = [printDecorators(node.decorators, context, hardLine), left];
  return withDoc(node.doc, [
    node.assignment
      ? printAssignment(decorated, ' =', node.assignment, context, {
          slot: 'value',
        })
      : decorated,
    ';',
  ]);
}
