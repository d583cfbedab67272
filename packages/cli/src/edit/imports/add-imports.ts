import type { EditImport } from '@tscgen/core/internal';
import { isDeclarationFile } from '../../disk/file-names';
import { addStatements } from '../code/add-statements';
import { containerOf } from '../code/container';
import type { Habits } from '../code/habits';
import type { Source } from '../code/source';
import { children, type SyntaxNode } from '../code/tree';
import { editFailed } from '../job';
import { append } from '../list/add-entries';
import { filledSpans } from '../region/markers';
import { applySplices, insertion, spanAt, type Splice } from '../splice';
import { groupBy } from '../../values/group-by';
import { bracesOf } from './braces';
import { isWholeModule, type Binding, type FileImports } from './file-imports';
import { moduleId } from './module-id';
import { writeImports, writeName } from './write-imports';

/** The text with these imports, each in a statement of the file's own if one fits. */
export function addImports(
  source: Source,
  { bindings, isCommonJs }: FileImports,
  added: readonly EditImport[],
  habits: Habits,
  isOwnStatement: (statement: SyntaxNode) => boolean,
): string {
  // To add to what an edit wrote would look like a change by hand on the next run.
  const regions = filledSpans(source.text);
  const hosts = groupBy(bindings, ({ specifier }) => moduleId(specifier));
  const splices: Splice[] = [];
  const rest: EditImport[] = [];
  for (const [id, group] of groupBy(added, (each) =>
    moduleId(each.specifier),
  )) {
    let left = group;
    const statements = groupBy(hosts.get(id) ?? [], (each) => each.statement);
    // A statement for types alone has the first claim on types.
    const inOrder = [...statements].sort(
      ([a], [b]) => Number(isForTypes(b)) - Number(isForTypes(a)),
    );
    for (const [statement, present] of inOrder) {
      if (spanAt(regions, statement.start) || isOwnStatement(statement))
        continue;
      const merged = merge(source, present, left, habits, isCommonJs);
      splices.push(...merged.splices);
      left = left.filter((each) => !merged.taken.has(each));
    }
    rest.push(...left);
  }
  const drafts = writeImports(rest, habits, isCommonJs);
  const { list } = containerOf(source, source.program);
  return applySplices(source.text, [
    ...splices,
    ...addStatements(list, drafts, habits),
  ]);
}

/** An import would make a module of a file of global declarations, and so hide them all. */
export function refuseGlobalDeclarations(
  { file, program }: Source,
  [first]: readonly EditImport[],
): void {
  const isModule = children(program, 'body').some(({ type }) =>
    /^(Import|Export|TSExport)/.test(type),
  );
  if (isModule || !isDeclarationFile(file)) return;
  throw editFailed(
    file,
    `The import of '${first!.local}' would make this file's declarations no longer global.`,
    {
      hint: "Put them in 'declare global { … }' with 'export {}' below, and start the target with 'global.'.",
    },
  );
}

function isForTypes(statement: SyntaxNode): boolean {
  return statement.importKind === 'type';
}

function merge(
  source: Source,
  present: readonly Binding[],
  wanted: readonly EditImport[],
  habits: Habits,
  isCommonJs: boolean,
): { splices: Splice[]; taken: Set<EditImport> } {
  const { statement, node: first } = present[0]!;
  const braces = bracesOf(source, statement);
  const isRequire = statement.type !== 'ImportDeclaration';
  const forTypes = isForTypes(statement);
  const isPlain =
    isRequire === isCommonJs &&
    children(statement, 'attributes').length === 0 &&
    children(statement, 'declarations').length <= 1 &&
    (!isRequire || braces?.entries.length === present.length);
  const hasDefault = first.type === 'ImportDefaultSpecifier';
  const isLoneDefault =
    hasDefault &&
    !forTypes &&
    /^\s*from\b/.test(source.text.slice(first.end, statement.end));
  if (!isPlain || !(braces || isLoneDefault)) {
    return { splices: [], taken: new Set() };
  }

  const takesTypes = present.some(({ isType }) => isType);
  const named = wanted.filter(
    ({ specifier, imported, isType }) =>
      (isType ? takesTypes : !forTypes) &&
      imported !== 'default' &&
      !isWholeModule(specifier, imported),
  );
  const names = named.map(
    (each) =>
      (each.isType && !forTypes ? 'type ' : '') + writeName(each, isRequire),
  );
  const taken = new Set(named);
  if (!braces) {
    const text = names.length > 0 ? `, { ${names.join(', ')} }` : '';
    return { splices: [insertion(first.end, text)], taken };
  }
  const splices = append(
    braces,
    names.map((body) => ({ body })),
    habits,
  );
  const main = wanted.find(
    (each) => each.imported === 'default' && !each.isType,
  );
  if (main && !hasDefault && !forTypes && !isRequire) {
    const at = braces.start - 1;
    // In `import{a}` there is no room for a name.
    if (/\s/.test(source.text.charAt(at - 1))) {
      splices.push(insertion(at, `${main.local}, `));
      taken.add(main);
    }
  }
  return { splices, taken };
}
