export { fromNode } from './ast/from-node';
export { toNode, toNodes } from './ast/to-node';

export type { AstOptions } from './ast/compiler';
