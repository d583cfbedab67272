import { TscgenError } from '@tscgen/builders';
import {
  declaresOf,
  scan,
  statementAround,
  type Names,
  type Part,
} from '@tscgen/builders/internal';
import type { Job } from '../job/job';
import {
  isDeclarationFile,
  isJavaScript,
  TYPESCRIPT,
} from '../paths/file-kind';
import type { EditImport } from '../template/printed-edit';
import { checkAmbientValues } from './ambient-values';
import { bindReferences, type Binding } from './bindings';
import { declarationsIn } from './declarations';
import { loadable } from './import-block';
import { derivedImports } from './imports';
import type { LinkContext } from './link-context';
import { absentValuesOf, namesOf, type AbsentValue } from './link-module';
import { assignNames } from './local-names';
import type { Module } from './module';

/** All that is needed to print one part of an edit. */
export interface LinkedPart {
  readonly names: Names;
  readonly imports: readonly EditImport[];
  readonly absentValues: readonly AbsentValue[];
}

/**
 * Links a part as if it were alone in the edited file. So its text does not change
 * when other parts come and go; the cli settles clashes, as it knows the file's names.
 */
export function linkPart(
  part: Part,
  job: Job,
  context: LinkContext,
): LinkedPart {
  const statement = statementAround(part);
  const declares = part.place === 'module' ? declaresOf(statement) : [];
  const outlines = [{ key: undefined, statement, declares }];
  const module: Module = {
    job,
    result: { kind: 'code', job, listed: [], entries: outlines },
    listed: [],
    outlines,
    declared: declarationsIn(outlines),
  };
  const units = [
    { key: undefined, statement, scan: scan(statement, declares) },
  ];
  const { bindings, sorted } = bindReferences(module, units, context);
  const imported = assignNames(module, units, sorted);
  if (!isDeclarationFile(job.path)) {
    checkAmbientValues(module, units, bindings, imported, context);
    const nodes = loadable(derivedImports(imported), module, imported, context);
    const json = nodes.find(({ attributes }) => attributes);
    if (json) throw needsAttribute(json.from);
  }
  return {
    names: namesOf(module, bindings, imported),
    imports: imported.map((binding) => importOf(binding, job.path)),
    absentValues: absentValuesOf(imported),
  };
}

function importOf(binding: Binding, path: string): EditImport {
  const { specifier, exportedAs, name, local, isUsedAsValue } = binding;
  if (!TYPESCRIPT.test(path) && !isJavaScript(path)) {
    throw new TscgenError(
      'invalid-template',
      `A reference to '${name}' needs an import, but ${path} is neither TypeScript nor JavaScript.`,
      {
        hint: 'Write the name as text, and the import in a region of its own.',
      },
    );
  }
  if (!isUsedAsValue && isJavaScript(path)) {
    throw new TscgenError(
      'wrong-export-kind',
      `${path} is JavaScript, which can't import the type '${name}'.`,
      { hint: 'Refer only to values in an edit of this file.' },
    );
  }
  return { specifier, imported: exportedAs!, local, isType: !isUsedAsValue };
}

function needsAttribute(specifier: string): TscgenError {
  return new TscgenError(
    'invalid-template',
    `Node needs an attribute on the import of '${specifier}', which a reference in an edit can't bring.`,
    {
      hint: "Add the import with edit.addStatement(code`import data from '…' with { type: 'json' };`), and use its name.",
    },
  );
}
