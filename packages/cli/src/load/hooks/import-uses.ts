import { parseModule } from '../../outline/parse';
import {
  childOf,
  childrenOf,
  eachChild,
  nameIn,
  type SyntaxNode,
  withoutParens,
} from '../../outline/syntax';
import { importedName, localName, localsExportedBy } from './module-syntax';

/** How a module uses another, which may be CommonJS. */
export interface ImportUse {
  /** It is named in a statement, and not only in `import()`. */
  isStatic: boolean;
  /** It is the subject of `export *`. */
  isPassedOn: boolean;
  /** Its namespace is called, as a compiler without `esModuleInterop` allows. */
  isCalled: boolean;
  readonly imported: string[];
  readonly reexported: string[];
  /** The properties that are read from its namespace. */
  readonly namespaceReads: string[];
  /** The properties that are read from its default export. */
  readonly defaultReads: string[];
}

/** The name under which a facade exports a CommonJS module's namespace. */
export const NAMESPACE = 'tscgen:namespace';

/** The uses in a module's JavaScript, by specifier. Scopes are not told apart, so there may be reads too many. */
export function importUses(code: string): (specifier: string) => ImportUse {
  const program = parseModule('module.mjs', code)
    .program as unknown as SyntaxNode;
  const { reads, called } = readsIn(program);
  const exported = new Set(
    childrenOf(program, 'body').flatMap(localsExportedBy),
  );
  return (specifier) => {
    const use: ImportUse = {
      isStatic: false,
      isPassedOn: false,
      isCalled: false,
      imported: [],
      reexported: [],
      namespaceReads: [],
      defaultReads: [],
    };
    for (const statement of childrenOf(program, 'body')) {
      if (childOf(statement, 'source')?.value !== specifier) continue;
      use.isStatic = true;
      use.isPassedOn ||=
        statement.type === 'ExportAllDeclaration' && !statement.exported;
      for (const item of childrenOf(statement, 'specifiers')) {
        const local = localName(item);
        if (item.type === 'ExportSpecifier') {
          use.reexported.push(local);
          continue;
        }
        const isStar = item.type === 'ImportNamespaceSpecifier';
        const name = importedName(item);
        if (!isStar)
          (exported.has(local) ? use.reexported : use.imported).push(name);
        if (isStar || name === NAMESPACE) {
          use.namespaceReads.push(...reads(local));
          use.defaultReads.push(...reads('.default'));
          use.isCalled ||= called.has(local);
        } else if (name === 'default') use.defaultReads.push(...reads(local));
      }
    }
    if (!use.isStatic) use.defaultReads.push(...reads('.default'));
    return use;
  };
}

/** A subject is a variable's name, or `.default` for that property of anything. */
function readsIn(program: SyntaxNode): {
  reads(subject: string): string[];
  called: Set<string | undefined>;
} {
  const properties: [subject: string | undefined, name: string][] = [];
  const aliases: [subject: string | undefined, alias: string][] = [];
  const called = new Set<string | undefined>();
  const bind = (subject: string | undefined, pattern: SyntaxNode): void => {
    if (pattern.type === 'Identifier') aliases.push([subject, nameIn(pattern)]);
    for (const property of childrenOf(pattern, 'properties')) {
      const name = keyOf(property, 'key');
      if (name === undefined) continue;
      properties.push([subject, name]);
      if (name === 'default') bind('.default', childOf(property, 'value')!);
    }
  };
  const nodes = [program];
  for (const node of nodes) {
    eachChild(node, (child) => nodes.push(child));
    const name =
      node.type === 'MemberExpression' ? keyOf(node, 'property') : undefined;
    if (name !== undefined)
      properties.push([subjectOf(childOf(node, 'object')), name]);
    if (node.type === 'VariableDeclarator')
      bind(subjectOf(childOf(node, 'init')), childOf(node, 'id')!);
    if (node.callee) called.add(subjectOf(childOf(node, 'callee')));
  }
  const reads = (subject: string): string[] => {
    const names = new Set<string | undefined>([subject]);
    for (const name of names) {
      for (const [from, alias] of aliases) if (from === name) names.add(alias);
    }
    return [
      ...new Set(
        properties.filter(([from]) => names.has(from)).map(([, name]) => name),
      ),
    ];
  };
  return { reads, called };
}

function subjectOf(node: SyntaxNode | undefined): string | undefined {
  const inner = node && withoutParens(node);
  if (inner?.type === 'Identifier') return nameIn(inner);
  const isDefault =
    inner?.type === 'MemberExpression' &&
    keyOf(inner, 'property') === 'default';
  return isDefault ? '.default' : undefined;
}

function keyOf(node: SyntaxNode, field: string): string | undefined {
  const key = childOf(node, field);
  return key && (!node.computed || key.type === 'Literal')
    ? nameIn(key)
    : undefined;
}

/** Makes each `* as name` from one of these modules take the facade's namespace, whose keys need not be known in advance. */
export function withFacadeNamespaces(
  code: string,
  specifiers: ReadonlySet<string>,
): string {
  const { body } = parseModule('module.mjs', code).program;
  return body.reduceRight((result, statement) => {
    if (
      !('source' in statement) ||
      !specifiers.has(statement.source?.value ?? '')
    )
      return result;
    const { start, source } = statement;
    const head = code
      .slice(start, source!.start)
      .replace(
        /\* as (\S+)/,
        (_, name: string) => `{ "${NAMESPACE}" as ${name} }`,
      );
    return result.slice(0, start) + head + result.slice(source!.start);
  }, code);
}
