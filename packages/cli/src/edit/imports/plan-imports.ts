import type { EditImport } from '@tscgen/core/internal';
import { isTypeScript } from '../../disk/file-names';
import type { ImportRecord } from '../../manifest/edit-record';
import type { Source } from '../code/source';
import { ofKind, type EditJob } from '../job';
import { groupBy, uniqueBy } from '../../values/group-by';
import { bindImports, type Bound } from './binder';
import type { FileImports } from './file-imports';
import { namesDeclared, namesInUse, type ImportNeeds } from './needs';
import { missingPlainImports } from './plain-imports';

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
  const declared = namesDeclared(source, needs);
  const asValues = new Set(
    needs.importers.flatMap((each) =>
      each.imports.filter(({ isType }) => !isType).map(originOf),
    ),
  );
  const byOrigin = groupBy(bindings, originOf);
  const removed = new Set<string>();
  const kept = ofKind(job.recorded, 'import').filter((record) => {
    const origin = originOfRecord(record);
    const found = byOrigin.get(origin) ?? [];
    const own = found.findLast(
      ({ isType }) => isType === (record.type ?? false),
    );
    const isIdle =
      own !== undefined && (!taken.has(own.local) || declared.has(own.local));
    const makesWay = isIdle && record.type && asValues.has(origin);
    if (needed.has(origin) && !makesWay)
      return found.length > 0 || plainOrigins.has(origin);
    if (isIdle) removed.add(own.local);
    return false;
  });

  const staying = bindings.filter(({ local }) => !removed.has(local));
  for (const { local } of staying) {
    taken.add(local);
    declared.add(local);
  }
  const plain = missingPlainImports(job, needs.plain, imports, declared);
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

function recordOf({ specifier, imported, isType }: EditImport): ImportRecord {
  return {
    kind: 'import',
    from: specifier,
    name: imported,
    ...(isType && { type: true }),
  };
}

/** The local names of our imports that none of `wanted` is, which a new declaration may take. */
export function unwantedLocals(
  { recorded }: EditJob,
  { bindings, originOf }: FileImports,
  wanted: readonly EditImport[],
): Set<string> {
  const origins = new Set(
    ofKind(recorded, 'import').map(({ from, name }) =>
      originOf({ specifier: from, imported: name }),
    ),
  );
  for (const each of wanted) origins.delete(originOf(each));
  return new Set(
    bindings
      .filter((each) => origins.has(originOf(each)))
      .map(({ local }) => local),
  );
}
