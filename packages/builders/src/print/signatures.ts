import {
  bracket,
  group,
  line,
  separate,
  trailingComma,
  willBreak,
  type Layout,
} from '../layout/layout';
import { render } from '../layout/render';
import type { Expression } from '../nodes/expressions';
import type { Parameter, Signature } from '../nodes/members';
import { bindersOf } from '../scan/scope';
import { enterScope, type PrintContext } from './context';
import { printExpression } from './expressions';
import { modifiers, type Heading, type Modifier } from './forms';
import { printGenerics } from './generics';
import { printPattern } from './patterns';
import { printBlock } from './statements';
import { printObjectType } from './type-members';
import { printAnnotation, printType } from './types';
import { isObjectLike } from './unions';

export function printModifiers(all: readonly Modifier[]): string {
  return all.length === 0 ? '' : `${all.join(' ')} `;
}

export function printDecorators(
  decorators: readonly Expression[],
  context: PrintContext,
  after: Layout,
): Layout {
  return decorators.map((decorator) => [
    '@',
    printExpression(decorator, context, { slot: 'decorator' }),
    after,
  ]);
}

/** `<T>(a: A): B`. A function type has `=>` in place of the colon. */
export function printSignature(
  node: Signature,
  outer: PrintContext,
  form: 'function' | 'type' | 'call' | 'typeMethod',
  hasBody = false,
): Layout {
  const context = enterScope(outer, bindersOf(node));
  const generics = printGenerics(node.generics, context);
  const parameters = printParameters(node.parameters, context, hasBody);
  const result =
    form === 'type' && node.returnType
      ? [' => ', printType(node.returnType, context)]
      : printAnnotation(node.returnType, context);
  const isApart = breaksResultFirst(node, result, form === 'function');
  if (form === 'function') {
    const mustBreak =
      node.parameters.length > 1 &&
      node.parameters.some(({ access, readonly }) => access || readonly);
    return [
      generics,
      group([
        isApart || mustBreak ? group(parameters, mustBreak) : parameters,
        result,
      ]),
    ];
  }
  const head = isApart ? group([generics, parameters]) : [generics, parameters];
  return group([head, form === 'typeMethod' ? group(result) : result]);
}

/**
 * Prettier's shouldGroupFunctionParameters. With one parameter and an object as
 * the result, the object breaks first if too long:
 *   f(a: A): { b: B }  →  f(a: A): {⏎  b: B;⏎}
 */
function breaksResultFirst(
  node: Signature,
  result: Layout,
  tryOut: boolean,
): boolean {
  const [generic, ...others] = node.generics;
  if (others.length > 0 || generic?.constraint || generic?.default)
    return false;
  if (node.parameters.length !== 1) return false;
  if (isObjectLike(node.returnType) || willBreak(result)) return true;
  // Prettier keeps an object open if it was written open. To give text that it
  // leaves alone, an object that is going to break counts as one that must.
  return tryOut && render([')', result, ' {']).includes('{\n');
}

export function printParameters(
  parameters: readonly Parameter[],
  context: PrintContext,
  hasBody: boolean,
): Layout {
  const last = parameters.at(-1);
  if (!last) return '()';
  const hugs = parameters.length === 1 && isHuggable(last);
  const printed = parameters.map((parameter) =>
    printParameter(parameter, context, hugs, hasBody),
  );
  return hugs
    ? ['(', separate(printed, ', '), ')']
    : bracket('(', printed, ')', last.rest ? '' : trailingComma);
}

/**
 * Prettier's shouldHugTheOnlyFunctionParameter. If too long, a lone object
 * breaks inside itself, and not after the `(`:
 *   f(a: { b: B })  →  f(a: {⏎  b: B;⏎})
 */
function isHuggable(parameter: Parameter): boolean {
  const { pattern, default: fallback, rest, access, readonly } = parameter;
  if (rest || access || readonly || parameter.decorators.length > 0)
    return false;
  if (!pattern) return !fallback && isObjectLike(parameter.type);
  switch (fallback?.kind) {
    case 'object':
      return fallback.members.length === 0;
    case 'array':
      return fallback.items.length === 0;
    default:
      return (
        !fallback ||
        ['identifier', 'global', 'reference', 'external'].includes(
          fallback.kind,
        )
      );
  }
}

function printParameter(
  parameter: Parameter,
  context: PrintContext,
  hugs: boolean,
  hasBody: boolean,
): Layout {
  const { name, pattern, type, optional, rest, access, readonly, decorators } =
    parameter;
  const prefix = printModifiers(modifiers(access, readonly && 'readonly'));
  // Without a group of its own, an object breaks when the signature does.
  const sharesGroup = hugs && !parameter.default;
  const suffix = [
    optional ? '?' : '',
    sharesGroup && type?.kind === 'objectType'
      ? [': ', printObjectType(type.members, context)]
      : printAnnotation(type, context),
  ];
  const mayNestInline =
    sharesGroup || Boolean(parameter.default) || (hasBody && !rest);
  const printed = [
    rest ? `${prefix}...` : prefix,
    pattern
      ? printPattern(pattern, context, { suffix, sharesGroup, mayNestInline })
      : [name, suffix],
    parameter.default
      ? [' = ', printExpression(parameter.default, context, { slot: 'free' })]
      : '',
  ];
  return decorators.length === 0
    ? printed
    : group([printDecorators(decorators, context, line), printed]);
}

/** A signature with its body, or with the semicolon that stands for one. */
export function printHeading(
  { signature, implementation }: Heading,
  context: PrintContext,
): Layout {
  const printed = printSignature(
    signature,
    context,
    'function',
    Boolean(implementation),
  );
  if (!implementation) return [printed, ';'];
  const inner = enterScope(context, bindersOf(signature));
  return [printed, ' ', printBlock(implementation.body, inner)];
}
