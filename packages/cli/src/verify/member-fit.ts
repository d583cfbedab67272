import { TscgenError } from '@tscgen/core';
import { isValueEntry, type PrintedEdit } from '@tscgen/core/internal';
import { containerKindOf } from '../edit/code/container';
import { findTarget } from '../edit/code/find-target';
import { scopeOf } from '../edit/code/scope';
import { tryParse } from '../edit/code/source';
import { children } from '../edit/code/tree';

/** In a class, the entry `port: 80` parses too, but as a field with a type and no value. */
export function checkMemberFit(
  path: string,
  edit: PrintedEdit,
  textOf: (path: string) => string | undefined,
): void {
  if (edit.kind !== 'addMember') return;
  const entry = edit.members.find(isValueEntry);
  const text = entry && textOf(path);
  if (!entry || text === undefined) return;
  const source = tryParse(path, text.replace(/^\uFEFF/, ''));
  if (!('program' in source)) return;
  const scope = scopeOf(children(source.program, 'body'));
  const found = findTarget(source, scope, 'member', edit.target);
  if (found instanceof Error || containerKindOf(found[0]) !== 'class') return;
  throw new TscgenError(
    'invalid-argument',
    `'${edit.target}' in ${path} is a class, where an entry's value would be read as a type.`,
    {
      location:
        edit.template === undefined ? undefined : { file: edit.template },
      details: [entry.text],
      hint: 'Add a field with fieldBuilder(name).setAssignment(value).',
    },
  );
}
