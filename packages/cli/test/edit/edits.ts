import type { EditImport, EditPiece, PrintedEdit } from '@tscgen/core/internal';
import { expect } from 'vitest';
import { editFile, type EditResult } from '../../src/edit/edit-file';
import { isEditRecord, type EditRecord } from '../../src/manifest/edit-record';

type Code = string | EditPiece;

export function uses(
  local: string,
  specifier: string,
  more: Partial<EditImport> = {},
): EditImport {
  return { specifier, imported: local, local, isType: false, ...more };
}

export function piece(text: string, ...imports: EditImport[]): EditPiece {
  return { text, imports };
}

const toPiece = (code: Code) => (typeof code === 'string' ? piece(code) : code);

export function list(target: string, ...items: Code[]): PrintedEdit {
  return { kind: 'addToList', target, items: items.map(toPiece) };
}

export function member(target: string, ...members: Code[]): PrintedEdit {
  return { kind: 'addMember', target, members: members.map(toPiece) };
}

export function statement(...statements: Code[]): PrintedEdit {
  return { kind: 'addStatement', statements: statements.map(toPiece) };
}

export function key(keys: (string | number)[], value: unknown): PrintedEdit {
  return { kind: 'setKey', keys, value };
}

export function region(name: string, content: Code): PrintedEdit {
  return { kind: 'region', name, content: toPiece(content) };
}

export function textEdit(change: (text: string) => string): PrintedEdit {
  return { kind: 'text', change };
}

/** A hand-written file over several runs, whose records pass through JSON as in a manifest. */
export class HandWritten {
  records: readonly EditRecord[] = [];

  constructor(
    readonly name: string,
    public text: string,
  ) {}

  run(edits: readonly PrintedEdit[], force = false): EditResult {
    const { text, records: recorded } = this;
    const file = `/project/${this.name}`;
    const result = editFile({ file, text, edits, recorded, force });
    this.text = result.text;
    this.records = JSON.parse(JSON.stringify(result.records));
    expect(this.records.filter((record) => !isEditRecord(record))).toEqual([]);
    return result;
  }

  /** A run that has nothing to report, and after which another changes nothing. */
  settle(edits: readonly PrintedEdit[]): string {
    const first = this.run(edits);
    expect([...first.warnings, ...first.conflicts]).toEqual([]);
    expect(first.discards).toBe(false);
    expect(this.run(edits)).toEqual(first);
    return this.text;
  }

  /** A change by hand. */
  change(from: string | RegExp, to: string): void {
    const changed = this.text.replace(from, to);
    expect(changed).not.toBe(this.text);
    this.text = changed;
  }
}

/** The text after the edits. Also checks that taking them away gives back the same bytes. */
export function edited(
  name: string,
  text: string,
  ...edits: PrintedEdit[]
): string {
  const file = new HandWritten(name, text);
  const result = file.settle(edits);
  expect(file.settle([])).toBe(text);
  expect(file.records).toEqual([]);
  return result;
}

export function failure(
  name: string,
  text: string,
  ...edits: PrintedEdit[]
): string {
  try {
    new HandWritten(name, text).run(edits);
  } catch (error) {
    expect(error).toMatchObject({
      code: 'edit-failed',
      location: { file: `/project/${name}` },
      hint: expect.any(String),
    });
    return (error as Error).message;
  }
  throw new Error('The edit did not fail.');
}
