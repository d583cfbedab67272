import type { Layout } from '../layout/layout';
import { COLUMNS, render, type PlacedTrace } from '../layout/render';
import { withinStack } from '../nodes/depth';
import type { Part } from '../nodes/part';
import { printClassMember } from './classes';
import type { Names, PrintContext } from './context';
import { printArgument, printObjectMember } from './expressions';
import { layOutStatement, printEnumMember } from './statements';
import { printTypeMember } from './type-members';

/** The text of a part, with no comma after it. Where free code went in that text is added to `traces`. */
export function printPart(
  part: Part,
  names: Names,
  traces: PlacedTrace[],
): string {
  const context: PrintContext = {
    names,
    scope: undefined,
    ambient: false,
    isTopLevel: part.place === 'module',
  };
  return withinStack(() => render(layOutPart(part, context), COLUMNS, traces));
}

function layOutPart({ place, node }: Part, context: PrintContext): Layout {
  switch (place) {
    case 'list':
      return printArgument(node, context, { slot: 'free' });
    case 'object':
      return printObjectMember(node, context);
    case 'class':
      return printClassMember(node, context);
    case 'interface':
      return printTypeMember(node, context);
    case 'enum':
      return printEnumMember(node, context);
    case 'module':
      return layOutStatement(node, context);
  }
}
