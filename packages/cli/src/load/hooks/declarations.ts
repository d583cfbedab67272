import path from 'node:path';
import {
  isDeclarationFile,
  isInstalled,
  isTypeScript,
} from '../../disk/file-names';
import { statOf } from '../../disk/follow-links';
import { parseModule } from '../../outline/parse';
import {
  childOf,
  childrenOf,
  nameIn,
  type SyntaxNode,
  withoutExport,
} from '../../outline/syntax';
import { remembered } from '../../values/remember';
import { declarationsAt } from './candidates';
import { importedName, localName } from './module-syntax';
import { type Asking, fileOf } from './requests';
import type { Resolver } from './resolver';
import { peekText, type Sources } from './sources';

/** The statements of a file or a block, or a list of type parameters. */
export interface TypeScope {
  readonly file: string;
  readonly nodes: readonly SyntaxNode[];
  readonly outer?: TypeScope;
  /** What a use of a generic alias gives for its parameters, and where. */
  readonly given?: { nodes: readonly SyntaxNode[]; scope: TypeScope };
}

export interface Declared {
  /** Absent if the name comes from outside the project's TypeScript. */
  readonly scope?: TypeScope;
  readonly nodes: readonly SyntaxNode[];
  /** The file that asked can't have it as a value, as after `import type`. */
  readonly isTypeOnly?: boolean;
  /** The module that the file imports it from, and its name there. */
  readonly from?: { specifier: string; names: string[] };
}

type Finding = Asking<Declared | undefined>;

/** Follows a name, such as `['shapes', 'Kind']`, through the project's files to its declarations. */
export class Declarations {
  private readonly modules = new Map<string, TypeScope>();

  constructor(
    private readonly sources: Sources,
    private readonly resolver: Resolver,
  ) {}

  /** Finds nothing for a global. */
  *find(names: string[], scope: TypeScope, seen = new Set<string>()): Finding {
    const [name, ...rest] = names;
    const nodes = scope.nodes.flatMap((node) => declaredBy(node, name));
    if (nodes.length > 0) {
      if (rest.length === 0) return { nodes, scope };
      const inner = { file: scope.file, nodes: nodes.flatMap(membersOf) };
      return yield* this.find(rest, { ...inner, outer: scope }, seen);
    }
    for (const statement of scope.nodes) {
      if (statement.type !== 'ImportDeclaration') continue;
      for (const item of childrenOf(statement, 'specifiers')) {
        if (localName(item) !== name) continue;
        const isStar = item.type === 'ImportNamespaceSpecifier';
        const there = isStar ? rest : [importedName(item), ...rest];
        const found = yield* this.imported(there, statement, scope, seen);
        const from = { specifier: specifierOf(statement), names: there };
        return through({ ...(found ?? NO_VALUE), from }, statement, item);
      }
    }
    return scope.outer && (yield* this.find(names, scope.outer, seen));
  }

  private *imported(
    names: string[],
    statement: SyntaxNode,
    { file: importer }: TypeScope,
    seen: Set<string>,
  ): Finding {
    const specifier = specifierOf(statement);
    const target = yield* this.resolver.peek(specifier, importer);
    const place = target
      ? fileOf(target.url)
      : path.resolve(path.dirname(importer), specifier);
    const file = place && typesAt(place);
    if (!file)
      return target && !isDeclarationFile(target.url)
        ? { nodes: [] }
        : NO_VALUE;
    this.sources.onRead(file);
    const key = `${names.join('.')} ${file}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const scope = remembered(this.modules, file, () => {
      const { body } = parseModule(file, peekText(file)).program;
      return { file, nodes: body as unknown as SyntaxNode[] };
    });
    return yield* this.exported(names, scope, seen);
  }

  private *exported(
    names: string[],
    scope: TypeScope,
    seen: Set<string>,
  ): Finding {
    const [name, ...rest] = names;
    const stars: SyntaxNode[] = [];
    for (const node of scope.nodes) {
      if (node.type === 'ExportAllDeclaration') {
        if (!node.exported) stars.push(node);
        else if (nameIn(childOf(node, 'exported')!) === name)
          return through(yield* this.imported(rest, node, scope, seen), node);
      } else if (node.type === 'ExportDefaultDeclaration') {
        if (name !== 'default') continue;
        const value = withoutExport(node);
        if (value.type !== 'Identifier') return { nodes: [value], scope };
        return yield* this.find([nameIn(value), ...rest], scope, seen);
      } else if (node.type === 'ExportNamedDeclaration') {
        if (declaredBy(node, name).length > 0)
          return yield* this.find(names, scope, seen);
        for (const item of childrenOf(node, 'specifiers')) {
          if (nameIn(childOf(item, 'exported')!) !== name) continue;
          const there = [localName(item), ...rest];
          const found = node.source
            ? yield* this.imported(there, node, scope, seen)
            : yield* this.find(there, scope, seen);
          return through(found, node, item);
        }
      }
    }
    // A package may seem to have any name, so the project's own files go first.
    let outside: Declared | undefined;
    for (const star of stars) {
      const found = yield* this.imported(names, star, scope, seen);
      if (found?.scope) return through(found, star);
      if (!outside || outside.isTypeOnly)
        outside = through(found, star) ?? outside;
    }
    return outside;
  }
}

const NO_VALUE: Declared = { nodes: [], isTypeOnly: true };

/** What is found by way of an import or an export. */
function through(
  found: Declared | undefined,
  ...steps: SyntaxNode[]
): Declared | undefined {
  return steps.some((step) => (step.importKind ?? step.exportKind) === 'type')
    ? found && { ...found, isTypeOnly: true }
    : found;
}

/** The project's file that has the types of the module at a place. */
function typesAt(place: string): string | undefined {
  if (isInstalled(place)) return undefined;
  return isTypeScript(place) && statOf(place) ? place : declarationsAt(place);
}

function declaredBy(statement: SyntaxNode, name?: string): SyntaxNode[] {
  const node = withoutExport(statement);
  return [node, ...childrenOf(node, 'declarations')].filter((each) => {
    const id = childOf(each, each.type === 'TSTypeParameter' ? 'name' : 'id');
    return id !== undefined && nameIn(id) === name;
  });
}

/** Of an enum or a namespace. */
export function membersOf(node: SyntaxNode): readonly SyntaxNode[] {
  const field = node.type === 'TSEnumDeclaration' ? 'members' : 'body';
  return childrenOf(childOf(node, 'body'), field);
}

function specifierOf(statement: SyntaxNode): string {
  return nameIn(childOf(statement, 'source')!);
}
