import { declaresOf, type Scan } from '@tscgen/builders/internal';
import { isUint8Array } from 'node:util/types';
import { blameErrorsOn, type Job } from '../job/job';
import type { KeyedStatement, ListedImport, JobResult } from '../run/run';
import type { ExportKind, ModuleExports } from '../template/recipe';
import {
  declarationsIn,
  type Declarations,
  type OutlinedStatement,
} from './declarations';

/** Whether a name can stand for a type, for a value, or for both. */
interface Meanings {
  readonly type: boolean;
  readonly value: boolean;
}

/** A top-level statement, with the names that it uses. It lasts only while its own file is linked. */
export interface ScannedStatement extends KeyedStatement {
  readonly scan: Scan;
}

/** An output file, as other files see it. */
export interface Module {
  readonly job: Job;
  readonly result: JobResult;
  readonly listed: readonly ListedImport[];
  readonly outlines: readonly OutlinedStatement[];
  readonly declared: Declarations;
}

const NO_NAMES = declarationsIn([]);

export function toModule(result: JobResult): Module {
  const { job } = result;
  if (result.kind !== 'code') {
    return { job, result, listed: [], outlines: [], declared: NO_NAMES };
  }
  const outlines = blameErrorsOn(job, () =>
    result.entries.map(({ key, statement }) => ({
      key,
      statement,
      declares: declaresOf(statement),
    })),
  );
  const { listed } = result;
  return { job, result, listed, outlines, declared: declarationsIn(outlines) };
}

const copiedExports = new WeakMap<object, ModuleExports>();

/** What a static file or an asset exports, where the command can tell. */
export function exportsOfCopy({ job }: Module): ModuleExports | undefined {
  const { recipe } = job.mount;
  const read = recipe.kind === 'file' ? recipe.copy?.readExports : undefined;
  if (!read) return undefined;
  if (!copiedExports.has(recipe)) copiedExports.set(recipe, read());
  return copiedExports.get(recipe);
}

export function meaningsOf(kinds: readonly ExportKind[]): Meanings {
  const typesAlone = ['interface', 'typeAlias', 'unknownType'];
  return {
    type: kinds.some((kind) => kind !== 'variable' && kind !== 'function'),
    value: kinds.some((kind) => !typesAlone.includes(kind)),
  };
}

/** The text of a file that no builder made; empty if it holds other data. */
export function textOf({ result }: Module): string {
  const data = result.kind === 'data' ? result.data : undefined;
  if (isUint8Array(data)) return new TextDecoder().decode(data);
  return typeof data === 'string' ? data : '';
}
