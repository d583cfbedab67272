import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toNodes } from '../src/ast';
import { parse, shapeOf } from './support/compiler';
import { runs, timeout } from './support/texts';
import { trees } from './support/trees';

it(
  'prints any tree as text that parses, to the syntax tree that toNodes makes',
  () => {
    const options = runs(600);
    let refused = 0;
    fc.assert(
      fc.property(trees().topLevel, (statement) => {
        let text;
        try {
          // As a file would hold it, where a lone surrogate is lost.
          text = Buffer.from(String(statement)).toString();
        } catch (error) {
          // The two forms that misreadings.test.ts shows to be refused.
          if (error.code !== 'invalid-syntax') throw error;
          return void refused++;
        }
        expect(parse(text).map(shapeOf), text).toEqual(
          toNodes(statement).map(shapeOf),
        );
      }),
      options,
    );
    expect(refused / options.numRuns).toBeLessThan(0.01);
  },
  timeout,
);
