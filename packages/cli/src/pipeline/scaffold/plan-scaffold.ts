import type { OutputFile } from '@tscgen/core';
import type { FileEdits } from '@tscgen/core/internal';
import { join } from 'node:path';
import { encodeLike, readEditable } from '../../disk/text-file';
import { editFile } from '../../edit/edit-file';
import type { ScaffoldChange, ScaffoldPlan } from '../../handoff/scaffold';
import { type Finding, lookAt } from './look-at';

/** Decides on each file and each edited file of a scaffold. It writes nothing. */
export function planScaffold(
  root: string,
  files: readonly OutputFile[],
  edits: readonly FileEdits[],
): ScaffoldPlan {
  const warnings: string[] = [];
  const changes = [
    ...files.map((file) => planFile(file, lookAt(root, file.path))),
    ...edits.map((wanted) =>
      planEdits(root, wanted, lookAt(root, wanted.path), warnings),
    ),
  ].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { root, changes, warnings };
}

function planFile(
  { path, content, mode, once }: OutputFile,
  found: Finding,
): ScaffoldChange {
  switch (found.kind) {
    case 'absent':
      return {
        path,
        action: 'create',
        content,
        mode,
        newFolder: found.newFolder,
      };
    case 'file':
      return once
        ? { path, action: 'keep' }
        : conflict(path, 'it exists already');
    case 'blocked':
      return conflict(path, found.reason);
  }
}

function planEdits(
  root: string,
  { path, edits }: FileEdits,
  found: Finding,
  warnings: string[],
): ScaffoldChange {
  if (found.kind === 'blocked') return conflict(path, found.reason);
  if (found.kind === 'absent')
    return conflict(path, "it is to be edited, but doesn't exist");
  const original = readEditable(found.bytes);
  if (!original) return conflict(path, 'it is to be edited, but is not text');

  const { text } = original;
  const result = editFile({
    file: join(root, path),
    text,
    edits,
    recorded: [],
  });
  warnings.push(...result.warnings.map((warning) => `${path}: ${warning}`));
  if (result.conflicts.length > 0) return conflict(path, ...result.conflicts);
  if (result.text === text) return { path, action: 'keep' };
  const content = encodeLike(result.text, original);
  if (content === undefined)
    return conflict(
      path,
      "its encoding can't hold the new text; save it as UTF-8",
    );
  return { path, action: 'update', content, before: found.bytes };
}

function conflict(path: string, ...reasons: string[]): ScaffoldChange {
  return { path, action: 'conflict', reasons };
}
