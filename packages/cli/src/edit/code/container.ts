import { startsLine } from '../lines';
import { skipTrivia, skipTriviaBack } from '../list/comments';
import { commaList, type List, type ListEntry } from '../list/list';
import type { Source } from './source';
import { child, children, isReExport, stringOf, type SyntaxNode } from './tree';

export type ContainerKind =
  'array' | 'object' | 'enum' | 'interface' | 'class' | 'module';

/** Something that edits add to, with a node for each of its list's entries. */
export interface Container {
  readonly kind: ContainerKind;
  readonly list: List;
  readonly nodes: readonly (SyntaxNode | null)[];
}

/** For each type of node that is a container: its kind, and the field with its entries. */
const CONTAINERS: Record<string, readonly [ContainerKind, string]> = {
  ArrayExpression: ['array', 'elements'],
  ObjectExpression: ['object', 'properties'],
  TSEnumBody: ['enum', 'members'],
  TSInterfaceBody: ['interface', 'body'],
  TSTypeLiteral: ['interface', 'members'],
  ClassBody: ['class', 'body'],
  Program: ['module', 'body'],
};

export function containerKindOf(node: SyntaxNode): ContainerKind | undefined {
  return CONTAINERS[node.type]?.[0];
}

export function entriesOf(node: SyntaxNode): (SyntaxNode | null)[] {
  const all = node[CONTAINERS[node.type]![1]] as (SyntaxNode | null)[];
  return all.filter((each) => each?.type !== 'EmptyStatement');
}

export function containerOf(source: Source, node: SyntaxNode): Container {
  const kind = containerKindOf(node)!;
  const nodes = entriesOf(node);
  if (kind === 'array' || kind === 'object' || kind === 'enum') {
    return { kind, nodes, list: commaList(source, node, nodes) };
  }
  const inside =
    kind === 'module'
      ? { start: 0, end: source.text.length }
      : { start: node.start + 1, end: node.end - 1 };
  const entryOf = kind === 'interface' ? signatureEntry : statementEntry;
  const list: List = {
    source,
    punctuation: kind === 'interface' ? 'signatures' : 'statements',
    entries: nodes.map((each) => entryOf(source, each!)),
    ...inside,
  };
  return { kind, nodes, list };
}

function signatureEntry(source: Source, node: SyntaxNode): ListEntry {
  const isClosed = /[,;]/.test(source.text.charAt(node.end - 1));
  const end = isClosed ? skipTriviaBack(source, node.end - 1) : node.end;
  const next = skipTrivia(source, end);
  const separator = /[,;]/.test(source.text.charAt(next)) ? next : undefined;
  return { start: node.start, end, separator };
}

function statementEntry(source: Source, node: SyntaxNode): ListEntry {
  const isClosed = hasSemicolon(source, node);
  const endsInGuard = !isClosed && source.text[node.end - 1] === ';';
  const end = endsInGuard ? skipTriviaBack(source, node.end - 1) : node.end;
  // Decorators may stand before the `export` at which the node starts.
  const [decorator] = children(child(node, 'declaration'), 'decorators');
  const endsInBlock = source.text[end - 1] === '}' && !takesSemicolon(node);
  return {
    start: Math.min(node.start, decorator?.start ?? node.start),
    end,
    isOpen: !isClosed && !endsInBlock,
    family: familyOf(node),
  };
}

/** A semicolon at the start of a line is there for the statement that follows it. */
export function hasSemicolon({ text }: Source, { end }: SyntaxNode): boolean {
  return text[end - 1] === ';' && !startsLine(text, end - 1);
}

const ENDS_IN_SEMICOLON =
  /^((Expression|Return|Throw|Break|Continue)Statement|(Variable|Import|ExportAll|TSTypeAlias|TSImportEquals)Declaration|(TSAbstract)?(PropertyDefinition|AccessorProperty)|TSAbstractMethodDefinition|TSDeclareFunction|TSExportAssignment)$/;

export function takesSemicolon(node: SyntaxNode): boolean {
  const declaration = child(node, 'declaration');
  if (declaration) {
    return (
      takesSemicolon(declaration) || !/Declaration$/.test(declaration.type)
    );
  }
  if (node.type === 'MethodDefinition') return !child(node, 'value')?.body;
  return (
    node.type === 'ExportNamedDeclaration' || ENDS_IN_SEMICOLON.test(node.type)
  );
}

export function familyOf(node: SyntaxNode): string | undefined {
  if (isDirective(node)) return 'directive';
  if (isImport(node)) return 'import';
  if (isReExport(node)) return 're-export';
  if (node.type === 'ExpressionStatement') return 'call';
  return node.type.endsWith('PropertyDefinition') ? 'field' : undefined;
}

function isDirective(node: SyntaxNode): boolean {
  const expression = child(node, 'expression');
  return node.type === 'ExpressionStatement' && expression?.type === 'Literal';
}

function isImport(node: SyntaxNode): boolean {
  if (/^(Import|TSImportEquals)Declaration$/.test(node.type)) return true;
  const value = child(children(node, 'declarations')[0], 'init');
  const call = child(value, 'object') ?? value ?? child(node, 'expression');
  return requiredBy(call) !== undefined;
}

/** The specifier, if this is a call of `require`. */
export function requiredBy(node: SyntaxNode | undefined): string | undefined {
  if (child(node, 'callee')?.name !== 'require') return undefined;
  return stringOf(children(node, 'arguments')[0]);
}
