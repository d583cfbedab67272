export const UNARY_OPERATORS = [
  '!',
  '-',
  '+',
  '~',
  'typeof',
  'void',
  'delete',
] as const;

/** From the loosest to the tightest. */
const LEVELS = [
  ['=', '+=', '-=', '*=', '/=', '%=', '**=', '&&=', '||=', '??='],
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '===', '!=', '!=='],
  ['<', '>', '<=', '>=', 'in', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
] as const;

/** What `unary` accepts. */
export type UnaryOperator = (typeof UNARY_OPERATORS)[number];

/** What `binary` accepts. */
export type BinaryOperator = (typeof LEVELS)[number][number];

export const BINARY_OPERATORS: readonly BinaryOperator[] = LEVELS.flat();

const PRECEDENCE = Object.fromEntries(
  LEVELS.flatMap((level, index) => level.map((operator) => [operator, index])),
) as Record<BinaryOperator, number>;

export function precedence(operator: BinaryOperator): number {
  return PRECEDENCE[operator];
}

export function isAssignment(operator: BinaryOperator): boolean {
  return PRECEDENCE[operator] === 0;
}

export function isLogical(operator: BinaryOperator): boolean {
  return operator === '&&' || operator === '||' || operator === '??';
}
