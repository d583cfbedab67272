import type { EditImport } from '@tscgen/core/internal';
import type { Group, WantedUnit } from '../code/groups';
import { children } from '../code/tree';
import { editFailed, ofKind, warnOverruled, type EditJob } from '../job';
import { commentsWithin } from '../list/comments';
import { groupBy, uniqueBy } from '../../values/group-by';
import { bindingsOf, type FileImports } from './file-imports';

// An import that a template spells out as a statement is merged like any other,
// name by name. But it can't take an alias, as we don't know what uses it.

function isPlainImport({ node, source, span }: WantedUnit): boolean {
  return (
    node.type === 'ImportDeclaration' &&
    children(node, 'specifiers').length > 0 &&
    children(node, 'attributes').length === 0 &&
    commentsWithin(source, span).length === 0
  );
}

export function withoutPlainImports(group: Group): Group {
  const wanted = group.wanted.filter((unit) => !isPlainImport(unit));
  return { ...group, wanted };
}

export function plainImportsOf(groups: readonly Group[]): EditImport[] {
  const all = groups
    .flatMap(({ wanted }) => wanted.filter(isPlainImport))
    .flatMap(({ node }) => bindingsOf(node));
  return uniqueBy(
    all.toSorted((a, b) => Number(a.isType) - Number(b.isType)),
    (each) => `${each.local} ${each.imported} ${each.specifier}`,
  );
}

/** Those of them that the file should get now. `declared` are the names that it has at its top level. */
export function missingPlainImports(
  job: EditJob,
  wanted: readonly EditImport[],
  { bindings, originOf }: FileImports,
  declared: Set<string>,
): EditImport[] {
  const present = groupBy(bindings, ({ local }) => local);
  const recorded = new Set(
    ofKind(job.recorded, 'import').map(({ from, name }) =>
      originOf({ specifier: from, imported: name }),
    ),
  );
  return wanted.filter((each) => {
    const origin = originOf(each);
    const [binding] = present.get(each.local) ?? [];
    const isSame = binding && originOf(binding) === origin;
    if (isSame && (each.isType || !binding.isType)) return false;
    const subject = `The import of '${each.local}' from '${each.specifier}'`;
    if (recorded.has(origin) && !isSame && !job.force) {
      warnOverruled(job, subject);
      return false;
    }
    if (declared.has(each.local)) {
      refuseName(job, subject);
      return false;
    }
    declared.add(each.local);
    return true;
  });
}

function refuseName(job: EditJob, subject: string): void {
  const summary = `${subject} needs a name that the file already declares.`;
  if (!job.force) return void job.conflicts.push(summary);
  throw editFailed(job.file, summary, {
    hint: 'Use a reference in the template, which takes an alias where it must.',
  });
}
