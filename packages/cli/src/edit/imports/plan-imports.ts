import type { EditImport } from '@tscgen/core/internal';
import { isTypeScript } from '../../disk/file-names';
import type { ImportRecord, RecordedUse } from '../../manifest/edit-record';
import { bareName, statementNames } from '../code/names';
import type { Source } from '../code/source';
import { children, variablesIn } from '../code/tree';
import { groupBy, uniqueBy } from '../group-by';
import { ofKind, type EditJob } from '../job';
import { spanAt, type Span } from '../splice';
import { bindImports, ownNames, type Bound, type Importer } from './binder';
import type { FileImports } from './file-imports';
import { missingPlainImports } from './plain-imports';

export interface ImportNeeds {
  /** The code that is about to be written. */
  readonly importers: readonly Importer[];
  readonly plain: readonly EditImport[];
  /** What all the code that we have a record of uses. */
  readonly uses: readonly RecordedUse[];
  /** The code that is about to go or be written anew. */
  readonly leaving: readonly Span[];
}

export interface ImportPlan extends Bound {
  /** The local names of the imports to take out. */
  readonly removed: ReadonlySet<string>;
  readonly records: readonly ImportRecord[];
}

export function planImports(
  job: EditJob,
  source: Source,
  imports: FileImports,
  needs: ImportNeeds,
): ImportPlan {
  const { bindings, originOf } = imports;
  const originOfRecord = ({ from, name }: ImportRecord): string =>
    originOf({ specifier: from, imported: name });
  const plainOrigins = new Set(needs.plain.map(originOf));
  const needed = new Set([
    ...plainOrigins,
    ...needs.uses.map(([, imported, specifier]) =>
      originOf({ specifier, imported }),
    ),
  ]);

  const taken = namesInUse(source, imports, needs);
  const byOrigin = groupBy(bindings, originOf);
  const removed = new Set<string>();
  const kept = ofKind(job.recorded, 'import').filter((record) => {
    const origin = originOfRecord(record);
    const found = byOrigin.get(origin) ?? [];
    if (needed.has(origin)) return found.length > 0 || plainOrigins.has(origin);
    const own = found.findLast(
      ({ isType }) => isType === (record.type ?? false),
    );
    if (own && !taken.has(own.local)) removed.add(own.local);
    return false;
  });

  const staying = bindings.filter(({ local }) => !removed.has(local));
  for (const { local } of staying) taken.add(local);
  const declared = children(source.program, 'body')
    .flatMap(statementNames)
    .filter((name) => !name.startsWith('export '))
    .map(bareName)
    .filter((name) => !removed.has(name));
  const plain = missingPlainImports(
    job,
    needs.plain,
    imports,
    new Set(declared),
  );
  for (const { local } of plain) taken.add(local);

  const bound = bindImports(
    needs.importers,
    [...staying, ...plain],
    taken,
    imports,
  );
  const added = [...plain, ...bound.added].filter(
    ({ isType }) => !isType || isTypeScript(job.file),
  );
  const keyOf = (record: ImportRecord): string =>
    `${originOfRecord(record)} ${record.type ?? false}`;
  const records = uniqueBy([...kept, ...added.map(recordOf)], keyOf);
  records.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  return { aliases: bound.aliases, added, removed, records };
}

/** The names that the file will hold, outside its imports. */
function namesInUse(
  { program }: Source,
  { bindings }: FileImports,
  { importers, leaving }: ImportNeeds,
): Set<string> {
  const ignored = [...leaving, ...bindings.map(({ node }) => node)].sort(
    (a, b) => a.start - b.start,
  );
  const outermost: Span[] = [];
  for (const span of ignored) {
    if (span.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(span);
  }
  const inFile = variablesIn(program)
    .filter(({ start }) => !spanAt(outermost, start))
    .map(({ name }) => String(name));
  return new Set([...inFile, ...importers.flatMap(ownNames)]);
}

function recordOf({ specifier, imported, isType }: EditImport): ImportRecord {
  return {
    kind: 'import',
    from: specifier,
    name: imported,
    ...(isType && { type: true }),
  };
}
