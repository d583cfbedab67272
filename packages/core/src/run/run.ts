import { TscgenError, type Statement } from '@tscgen/builders';
import { isNode, isStatement } from '@tscgen/builders/internal';
import type { ImportNode } from '@tscgen/builders/internal';
import { andThen, callUserCode, mapInOrder } from '../job/in-order';
import type { Job } from '../job/job';
import { describe } from '../messages/describe';
import { suggest } from '../messages/nearest';
import { isTemplate } from '../template/brand';
import { keySetOf } from '../template/recipe';
import type { StaticImport } from '../template/reference';

export type ListedImport = ImportNode | StaticImport;

/** A statement, with the export key that holds it. */
export interface KeyedStatement {
  readonly key: string | undefined;
  readonly statement: Statement;
}

export interface CodeResult {
  readonly kind: 'code';
  readonly job: Job;
  readonly listed: readonly ListedImport[];
  readonly entries: readonly KeyedStatement[];
}

export interface DataResult {
  readonly kind: 'data';
  readonly job: Job;
  readonly data: unknown;
}

export interface IndexResult {
  readonly kind: 'index';
  readonly job: Job;
  readonly filter: ((path: string) => boolean) | undefined;
}

export type JobResult = CodeResult | DataResult | IndexResult;

/** Runs each job inside its contexts. A job that makes no file is dropped. */
export async function run(jobs: readonly Job[]): Promise<JobResult[]> {
  const results = await mapInOrder(jobs, (job) => {
    const { recipe } = job.mount;
    if (recipe.kind === 'index') {
      return { kind: 'index', job, filter: recipe.filter } as const;
    }
    // Edits have a step of their own.
    if (recipe.kind === 'edit') return undefined;
    const { data, params } = job.input;
    return callUserCode(job, () =>
      andThen(recipe.generate({ data, params }), (value) =>
        recipe.kind === 'exports'
          ? readExports(job, recipe.keys, value)
          : readFile(job, value),
      ),
    );
  });
  return results.filter((result) => result !== undefined);
}

function readFile(job: Job, data: unknown): JobResult | undefined {
  if (data === null || data === undefined) return undefined;
  if (isTemplate(data)) {
    throw invalid(
      "A file's content is itself a template.",
      data.kind === 'dir'
        ? 'For a folder, write defineDir(() => …) around the function that returns it.'
        : 'Return the content alone, with no defineFile() around it.',
    );
  }
  if (!isNode(Array.isArray(data) ? data[0] : data)) {
    return { kind: 'data', job, data };
  }
  return codeResult(job, [], entriesOf(undefined, data));
}

function readExports(
  job: Job,
  keys: readonly string[],
  value: unknown,
): JobResult | undefined {
  if (value === null) return undefined;
  const { exports, imports = [] } = Object(value) as {
    exports?: Record<string, unknown>;
    imports?: unknown;
  };
  if (typeof exports !== 'object' || exports === null) {
    throw invalid(
      `generateExports() returned ${describe(value)}.`,
      'Return { exports: { … } }, or null for no file.',
    );
  }
  const registered = keySetOf(keys);
  for (const key of Object.keys(exports)) {
    if (registered.has(key)) continue;
    throw invalid(
      `The export '${key}' is not registered.`,
      `${suggest(key, keys)} Or add it to register().`,
    );
  }
  const entries: KeyedStatement[] = [];
  for (const key of keys) {
    if (exports[key] === undefined) {
      throw invalid(
        `The export '${key}' is registered, but missing.`,
        'Return it under exports; null leaves it out of this file.',
      );
    }
    for (const entry of entriesOf(key, exports[key])) entries.push(entry);
  }
  return codeResult(job, listOf(imports).flatMap(readImport), entries);
}

function entriesOf(key: string | undefined, value: unknown): KeyedStatement[] {
  return listOf(value).map((statement) => {
    if (isNode(statement) && isStatement(statement)) return { key, statement };
    const holder = key === undefined ? 'The file' : `The export '${key}'`;
    const found = isNode(statement)
      ? `a node of the kind '${statement.kind}'`
      : describe(statement);
    throw invalid(
      `${holder} holds ${found}, not a statement.`,
      'Declare it, with typeAliasBuilder() or variableBuilder() say, or use the code tag.',
    );
  });
}

function readImport(value: unknown): ListedImport[] {
  if (isNode(value) && value.kind === 'import') return [value];
  const { kind, reference, others = [] } = Object(value) as StaticImport;
  if (kind === 'staticImport') {
    return [reference, ...others].map((one) => ({ kind, reference: one }));
  }
  throw invalid(
    `imports holds ${describe(value)}, not an import.`,
    'List importBuilder() or the import of a static reference. A ref needs no entry.',
  );
}

/** An import among the statements counts as listed. */
function codeResult(
  job: Job,
  listed: ListedImport[],
  entries: readonly KeyedStatement[],
): CodeResult {
  if (entries.every(({ statement }) => statement.kind !== 'import')) {
    return { kind: 'code', job, listed, entries };
  }
  const rest = entries.filter(({ statement }) => {
    if (statement.kind === 'import') listed.push(statement);
    return statement.kind !== 'import';
  });
  return { kind: 'code', job, listed, entries: rest };
}

function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === null ? [] : [value];
}

function invalid(summary: string, hint: string): TscgenError {
  return new TscgenError('invalid-template', summary, { hint });
}
