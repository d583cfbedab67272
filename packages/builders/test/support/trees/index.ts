// Random builder trees. They are well formed, but they need not type-check.
import fc from 'fast-check';
import { awkwardText } from '../texts';
import { expressions } from './expressions';
import { sharedParts } from './parts';
import { statements } from './statements';
import { types } from './types';

/** `text` supplies strings, keys and comments. `free` adds `code` and raw text. */
export function trees({ text = awkwardText, free = true } = {}) {
  const depth = { maxDepth: 3, depthIdentifier: 'tree', depthSize: 'large' };
  return fc.letrec((tie) => {
    const parts = { ...sharedParts(tie, text), text, free, depth };
    return {
      type: types(parts),
      expression: expressions(parts),
      ...statements(parts),
    };
  });
}
