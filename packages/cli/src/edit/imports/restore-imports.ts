import type { EditImport } from '@tscgen/core/internal';
import type { RecordedUse } from '../../manifest/edit-record';
import { groupsOf } from '../code/groups';
import type { Habits } from '../code/habits';
import { sidesOf } from '../code/identity';
import { bareName, statementNames } from '../code/names';
import { reparse, type Source } from '../code/source';
import { children, variablesIn } from '../code/tree';
import { ofKind, type EditJob } from '../job';
import { intactRegions } from '../region/code-regions';
import { addImports } from './add-imports';
import { importsOf, type FileImports } from './file-imports';
import { namer } from './free-name';

/** Puts back the imports of ours that are gone, if unchanged code of ours still needs them. */
export function restoreImports(
  job: EditJob,
  source: Source,
  habits: Habits,
): Source {
  if (ofKind(job.recorded, 'import').length === 0) return source;
  const imports = importsOf(source);
  const lost = lostImports(job, source, imports);
  const withImports = (added: readonly EditImport[]): Source => {
    if (added.length === 0) return source;
    const text = addImports(source, imports, added, habits, () => false);
    // The blank line below a file's only import is left at the top when that is deleted.
    const wasAlone = imports.bindings.length === 0;
    return reparse(source, wasAlone ? text.replace(/^\r?\n/, '') : text);
  };
  if (lost.length === 0) return source;
  const needed = new Set(
    usesOfUnchanged(job, withImports(lost), imports.isCommonJs).map(
      ([, imported, specifier]) => imports.originOf({ specifier, imported }),
    ),
  );
  return withImports(lost.filter((each) => needed.has(imports.originOf(each))));
}

/** Our imports that the file lacks, each under a name that it uses and does not declare. */
function lostImports(
  { recorded }: EditJob,
  { program }: Source,
  { bindings, originOf }: FileImports,
): EditImport[] {
  const known = new Set(bindings.map(originOf));
  const locals = new Map(
    ofKind(recorded, 'item', 'member', 'statement', 'region')
      .flatMap(({ uses }) => uses ?? [])
      .map(([local, imported, specifier]) => [
        originOf({ specifier, imported }),
        local,
      ]),
  );
  const gone = ofKind(recorded, 'import').flatMap(({ from, name, type }) => {
    const wanted = { specifier: from, imported: name, isType: type ?? false };
    const origin = originOf(wanted);
    const local = locals.get(origin);
    if (local === undefined || known.has(origin)) return [];
    known.add(origin);
    return [{ ...wanted, local }];
  });
  if (gone.length === 0) return [];
  const used = new Set(variablesIn(program).map(({ name }) => name));
  const declared = children(program, 'body').flatMap(statementNames);
  // Where the name is taken, this gives the alias that it gave the first time.
  const freeName = namer(new Set(declared.map(bareName)));
  return gone
    .map((each) => ({ ...each, local: freeName(each) }))
    .filter(({ local }) => used.has(local));
}

function usesOfUnchanged(
  job: EditJob,
  source: Source,
  isCommonJs: boolean,
): RecordedUse[] {
  const quiet = { ...job, edits: [], warnings: [] };
  const imports = importsOf(source, isCommonJs);
  const records = groupsOf(quiet, source).flatMap((group) => {
    const { present, recorded } = sidesOf(quiet, group, imports, new Set());
    const prints = new Set(present.map(({ print }) => print));
    return recorded
      .filter(({ print }) => prints.has(print))
      .map(({ record }) => record);
  });
  return [...records, ...intactRegions(job, source)].flatMap(
    ({ uses }) => uses ?? [],
  );
}
