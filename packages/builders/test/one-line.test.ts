import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { render } from '../src/layout/render';
import { contextOf } from '../src/print/context';
import { printOnOneLine } from '../src/print/one-line';
import { printNode } from '../src/print/print';
import { awkwardText, runs, timeout } from './support/texts';
import { trees } from './support/trees';

/** The short cut is taken only at the top level, so this turns it off. */
function printInFull(node) {
  return render(printNode(node, { ...contextOf(node), isTopLevel: false }));
}

it(
  'prints a property on one line just as the full printer does',
  () => {
    const options = runs(1000);
    const modifiers = fc.record({
      optional: fc.boolean(),
      readonly: fc.boolean(),
      doc: fc.option(awkwardText),
    });
    const { type } = trees({ free: false });
    let shortCuts = 0;
    fc.assert(
      fc.property(type, awkwardText, modifiers, (type, key, modifiers) => {
        const flat = printOnOneLine('', type, contextOf(type));
        if (flat !== undefined) shortCuts++;
        // Keys that end the line just before, at and just after its last column.
        const room = 80 - `  : ${flat ?? ''};`.length;
        const keys = [-1, 0, 1].map((more) =>
          'k'.repeat(Math.max(0, room + more)),
        );
        const node = t
          .interfaceBuilder('A')
          .addBody(Object.fromEntries(keys.map((one) => [one, type])), {
            [`_${key}`]: t.property(type, modifiers),
            last: type,
          });
        expect(String(node)).toBe(printInFull(node));
      }),
      options,
    );
    expect(shortCuts / options.numRuns).toBeGreaterThan(0.1);
  },
  timeout,
);
