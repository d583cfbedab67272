import { moduleId } from '../imports/module-id';
import { toLf } from '../lines';
import {
  child,
  children,
  isNode,
  isReExport,
  isVariable,
  nameOf,
  stringOf,
  type SyntaxNode,
} from './tree';

/** What a variable stands for. An import is known by its origin, whatever its alias. */
export type Resolve = (variable: SyntaxNode) => string;

const LAYOUT_FIELDS = new Set(
  'type start end raw shorthand directive sourceType hashbang'.split(' '),
);

/** Text that is equal for two pieces of code if they differ in layout and comments alone. */
export function fingerprint(
  node: SyntaxNode,
  resolve: Resolve,
  parent?: SyntaxNode,
  field?: string,
): string {
  const inner = withoutParentheses(node);
  if (inner) return fingerprint(inner, resolve, parent, field);
  const constant = constantOf(node, parent, field);
  if (constant !== undefined) return constant;

  const inside = isReExport(node) ? byName : resolve;
  const print = (value: unknown, name: string): string => {
    if (isNode(value)) return fingerprint(value, inside, node, name);
    if (!Array.isArray(value)) return JSON.stringify(value);
    const parts = value.filter((each) => each?.type !== 'EmptyStatement');
    return `[${parts.map((each) => print(each, name)).join()}]`;
  };
  let result = node.type;
  for (const name in node) {
    if (LAYOUT_FIELDS.has(name)) continue;
    if (name === 'name' && isVariable(node, parent, field)) {
      result += ` ${JSON.stringify(resolve(node))}`;
    } else if (name === 'children') {
      result += ` ${jsxChildren(node, resolve)}`;
    } else {
      result += ` ${print(node[name], name)}`;
    }
  }
  return `(${result})`;
}

function byName(variable: SyntaxNode): string {
  return String(variable.name);
}

function withoutParentheses(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === 'ParenthesizedExpression') return child(node, 'expression');
  if (node.type === 'TSParenthesizedType') return child(node, 'typeAnnotation');
  // A formatter may put a bar before a union's first member, even its only one.
  const types = node.type === 'TSUnionType' ? children(node, 'types') : [];
  return types.length === 1 ? types[0] : undefined;
}

/** The fingerprint of a key or a literal. */
function constantOf(
  node: SyntaxNode,
  parent?: SyntaxNode,
  field?: string,
): string | undefined {
  const isKey =
    field === 'key' || (field === 'id' && parent?.type === 'TSEnumMember');
  if (isKey && !parent?.computed) return JSON.stringify(nameOf(node));
  if (node.type === 'TemplateElement') {
    return JSON.stringify(toLf((node.value as { raw: string }).raw));
  }
  // A tag can read how its template was spelt.
  const text = field === 'quasi' ? undefined : stringOf(node);
  if (text !== undefined) {
    if (field === 'source') return JSON.stringify(moduleId(text));
    return JSON.stringify(parent?.type === 'JSXAttribute' ? toLf(text) : text);
  }
  if (node.type !== 'Literal') return undefined;
  if (node.regex) return JSON.stringify(node.regex);
  return node.bigint ? `${String(node.bigint)}n` : String(node.value);
}

/** Children as they are at run time, where a line break is no text and `{' '}` is a space. */
function jsxChildren(element: SyntaxNode, resolve: Resolve): string {
  const parts: string[] = [];
  let run = '';
  for (const node of children(element, 'children')) {
    const expression = child(node, 'expression');
    if (expression?.type === 'JSXEmptyExpression') continue;
    const text =
      node.type === 'JSXText'
        ? String(node.value)
            .split(/[ \t\r]*\n[ \t]*/)
            .filter(Boolean)
            .join(' ')
        : stringOf(expression);
    if (text === undefined) {
      parts.push(JSON.stringify(run), fingerprint(node, resolve));
      run = '';
    } else {
      run += text;
    }
  }
  return [...parts, JSON.stringify(run)].join();
}
