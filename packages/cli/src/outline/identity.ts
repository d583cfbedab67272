import { moduleOf } from './import-bindings';
import { callsIn, labelOf, titleOf } from './labels';
import { boundNames, declaredNames } from './names';
import type { Source } from './source';
import {
  childOf,
  childrenOf,
  nameIn,
  withoutExport,
  withoutParens,
  type SyntaxNode,
} from './syntax';
import { meaningOf } from './tokens';

/** What tells a declaration, member or other item of a list from its neighbours. */
export interface Identity {
  /** The same in every version of the item. Overloads and the like share one. */
  readonly key: string;
  /** What a person would call this kind of item. */
  readonly noun: string;
  /** A statement that declares nothing has no name. */
  readonly name?: string | undefined;
  /** What it takes up in its list. Two items that share a claim cannot both be there. */
  readonly claims: readonly string[];
  /** Whether it is an overload's signature, which may repeat a name. */
  readonly isSignature?: boolean;
}

const DECLARATIONS: Record<string, [noun: string, ...spaces: string[]]> = {
  VariableDeclaration: ['variable', 'value'],
  FunctionDeclaration: ['function', 'value'],
  TSDeclareFunction: ['function', 'value'],
  ClassDeclaration: ['class', 'value', 'type'],
  TSEnumDeclaration: ['enum', 'value', 'type'],
  TSInterfaceDeclaration: ['interface', 'type'],
  TSTypeAliasDeclaration: ['type', 'type'],
  TSModuleDeclaration: ['namespace', 'namespace'],
  TSImportEqualsDeclaration: ['import', 'value'],
};

export function identityOf(node: SyntaxNode, source: Source): Identity {
  const declaration = withoutExport(node);
  const isSignature = declaration.type === 'TSDeclareFunction';
  const [noun, ...spaces] = DECLARATIONS[declaration.type] ?? [];
  const names = declaredNames(node);
  if (node.type === 'ExportDefaultDeclaration') {
    const name = names[0] ?? 'default';
    const own = named(noun ?? 'export', 'default', ['export'], isSignature);
    return { ...own, name };
  }
  if (noun) {
    const claims = spaces.flatMap((space) => names.map((n) => `${space} ${n}`));
    return { ...named(noun, names.join(', '), spaces, isSignature), claims };
  }
  if (node.key || node.type === 'TSEnumMember') return ofMember(node, source);
  switch (node.type) {
    case 'ExportSpecifier':
      return named('export', nameIn(childOf(node, 'exported')!), ['export']);
    case 'TSParameterProperty':
      return named('parameter', boundNames(node).join(), ['value']);
    case 'ImportDeclaration': {
      const types = childrenOf(node, 'specifiers').map(({ type }) => type);
      const form = types.includes('ImportNamespaceSpecifier')
        ? '*'
        : types.length > 0;
      const key = `import ${String(node.importKind)} ${form} ${moduleOf(node)}`;
      return { key, noun: 'import', claims: [key] };
    }
    case 'Decorator': {
      const value = withoutParens(childOf(node, 'expression')!);
      const callee = meaningOf(source, childOf(value, 'callee') ?? value);
      return { key: callee, noun: 'decorator', claims: [callee] };
    }
    default:
      return ofUnnamed(node, source);
  }
}

/** By type and text, as a long body often has the same statement many times. */
const unnamed = new WeakMap<Source, Map<string, Identity>>();

function ofUnnamed(node: SyntaxNode, source: Source): Identity {
  const known = unnamed.get(source) ?? new Map<string, Identity>();
  unnamed.set(source, known);
  const code = `${node.type} ${source.text.slice(node.start, node.end)}`;
  let identity = known.get(code);
  if (!identity) {
    const isLine = /Statement$|Declaration$/.test(node.type);
    const key = `${node.type} ${labelOf(node, source)}`;
    const claims = isOneOfAKind(node) ? [key] : [];
    identity = { key, noun: isLine ? 'statement' : 'item', claims };
    known.set(code, identity);
  }
  return identity;
}

/** Whether a label works as a name, as in `exports.a = …`, `app.get('/pets', …)` or `[key: string]: …`. */
function isOneOfAKind(node: SyntaxNode): boolean {
  const value = childOf(node, 'expression');
  if (node.type !== 'ExpressionStatement' || !value)
    return /^TS(?:IndexSignature|ExportAssignment)$/.test(node.type);
  const call = callsIn(value).at(-1);
  return call ? titleOf(call) !== undefined : value.operator === '=';
}

function named(
  noun: string,
  name: string,
  spaces: readonly string[],
  isSignature = false,
): Identity {
  const claims = spaces.map((space) => `${space} ${name}`);
  const key = `${isSignature ? 'signature ' : ''}${claims[0]}`;
  return { key, noun, name, claims, isSignature };
}

function ofMember(node: SyntaxNode, source: Source): Identity {
  const key = childOf(node, 'key') ?? childOf(node, 'id')!;
  const name =
    node.computed && key.type !== 'Literal'
      ? `[${meaningOf(source, key).replaceAll(' ', '')}]`
      : nameIn(key);
  const isAccessor = node.kind === 'get' || node.kind === 'set';
  const isMethod = node.method === true || node.type.includes('Method');
  const hasBody = Boolean(childOf(childOf(node, 'value'), 'body'));
  const spaces = isAccessor ? [String(node.kind)] : ['member', 'get', 'set'];
  return named(
    isMethod ? 'method' : 'member',
    name,
    node.static ? spaces.map((space) => `static ${space}`) : spaces,
    isMethod && !isAccessor && !hasBody,
  );
}
