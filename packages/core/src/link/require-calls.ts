import { raw, type Statement } from '@tscgen/builders';
import {
  isIdentifierName,
  quote,
  type ImportNode,
} from '@tscgen/builders/internal';
import { namesIn } from './listed';

/**
 * An import as CommonJS has it: `const { a, b: c } = require('x');`
 *
 * @param hasOwnDefault Whether the module's default export is its `.default`. Otherwise it is the module itself, as in Node.
 */
export function asRequire(node: ImportNode, hasOwnDefault: boolean): Statement {
  const targets: string[] = [];
  const members: string[] = [];
  for (const [local, { exportedAs: name }] of namesIn(node)) {
    if (name === '*' || (name === 'default' && !hasOwnDefault))
      targets.push(local);
    else if (local === name) members.push(name);
    else
      members.push(`${isIdentifierName(name) ? name : quote(name)}: ${local}`);
  }
  if (members.length > 0) targets.push(`{ ${members.join(', ')} }`);
  const call = `require(${quote(node.from)})`;
  return raw(targets.map((target) => `const ${target} = ${call};`).join('\n'));
}
