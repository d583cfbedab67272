import type * as ts from 'typescript';
import type { Pattern, PatternElement } from '../nodes/patterns';
import { makeExpression } from './expressions';
import { makeName, makeToken, type Maker } from './factory';

export function makePattern(node: Pattern, maker: Maker): ts.BindingPattern {
  const { factory } = maker;
  const makeTarget = (target: string | Pattern): string | ts.BindingPattern =>
    typeof target === 'string' ? target : makePattern(target, maker);
  const makeElement = (one: PatternElement, key?: string): ts.BindingElement =>
    factory.createBindingElement(
      undefined,
      key === undefined || key === one.target
        ? undefined
        : makeName(key, maker),
      makeTarget(one.target),
      one.default && makeExpression(one.default, maker),
    );
  const rest = node.rest
    ? [
        factory.createBindingElement(
          makeToken('...', maker),
          undefined,
          makeTarget(node.rest),
        ),
      ]
    : [];
  if (node.kind === 'objectPattern') {
    const elements = node.elements.map((one) => makeElement(one, one.key));
    return factory.createObjectBindingPattern([...elements, ...rest]);
  }
  const elements = node.elements.map((one) =>
    one ? makeElement(one) : factory.createOmittedExpression(),
  );
  // Without a comma after it, a last hole would not be printed.
  const endsInHole = !node.rest && node.elements.at(-1) === null;
  return factory.createArrayBindingPattern(
    factory.createNodeArray([...elements, ...rest], endsInHole),
  );
}
