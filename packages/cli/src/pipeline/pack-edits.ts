// The function of `edit.text` can't leave the process that runs the templates. So
// that process tries the edits on the file, and sends what each function answered.
import { join } from 'node:path';
import { isTscgenError, TscgenError } from '@tscgen/core';
import type { FileEdits, PrintedEdit } from '@tscgen/core/internal';
import type { Config } from '../config/load-config';
import { OutputFolder } from '../disk/output-folder';
import type { EditRecords } from '../manifest/entry';
import { readRecords } from '../manifest/read-records';
import { readTargetText } from '../survey/read-targets';

type TextEdit = Extract<PrintedEdit, { kind: 'text' }>;

type PackedEdit =
  | Exclude<PrintedEdit, TextEdit>
  | (Omit<TextEdit, 'change'> & { readonly answers: Map<string, string> });

export interface PackedEdits {
  readonly path: string;
  readonly edits: readonly PackedEdit[];
}

export async function packEdits(
  files: readonly FileEdits[],
  config: Config,
): Promise<PackedEdits[]> {
  if (files.length === 0) return [];
  const { editFile } = await import('../edit/edit-file');
  let records: EditRecords | undefined;
  return files.map(({ path, edits }) => {
    const packed = edits.map((edit): PackedEdit =>
      edit.kind === 'text'
        ? { kind: 'text', template: edit.template, answers: new Map() }
        : edit,
    );
    if (!edits.some(({ kind }) => kind === 'text'))
      return { path, edits: packed };

    const noting = edits.map((edit, index) => {
      const twin = packed[index]!;
      if (edit.kind !== 'text' || twin.kind !== 'text') return edit;
      const change = (text: string): string => {
        const answer = edit.change(text);
        twin.answers.set(text, answer);
        return answer;
      };
      return { ...edit, change };
    });
    const disk = new OutputFolder(config.outDir);
    records ??= readRecords(disk, config).ownership.edits;
    const text = readTargetText(disk, path);
    const request = {
      file: join(config.outDir, path),
      edits: noting,
      recorded: records.get(path) ?? [],
    };
    for (const force of [false, true]) {
      try {
        if (text !== undefined) editFile({ ...request, text, force });
      } catch (error) {
        // The plan meets the same fault again, if it takes this way at all.
        if (!isTscgenError(error) || error.code !== 'edit-failed') throw error;
      }
    }
    return { path, edits: packed };
  });
}

export function unpackEdits(
  files: readonly PackedEdits[],
  { outDir }: Config,
): FileEdits[] {
  return files.map(({ path, edits }) => ({
    path,
    edits: edits.map((edit): PrintedEdit => {
      if (edit.kind !== 'text') return edit;
      const change = (text: string): string => {
        const answer = edit.answers.get(text);
        if (answer !== undefined) return answer;
        throw new TscgenError(
          'output-conflict',
          'A file changed while its edits were being worked out, so nothing was written.',
          {
            location: { file: join(outDir, path) },
            hint: 'Run again.',
          },
        );
      };
      return { kind: 'text', template: edit.template, change };
    }),
  }));
}
