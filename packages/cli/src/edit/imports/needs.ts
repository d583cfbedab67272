import type { EditImport } from '@tscgen/core/internal';
import type { RecordedUse } from '../../manifest/edit-record';
import { bareName, statementNames } from '../code/names';
import type { Source } from '../code/source';
import { children, variablesIn } from '../code/tree';
import { spanAt, type Span } from '../splice';
import { ownNames, type Importer } from './binder';
import { bindingsOf, type FileImports } from './file-imports';

export interface ImportNeeds {
  /** The code that is about to be written. */
  readonly importers: readonly Importer[];
  readonly plain: readonly EditImport[];
  /** What all the code that we have a record of uses. */
  readonly uses: readonly RecordedUse[];
  /** The names that the statements to be written declare, as `statementNames` gives them. */
  readonly declared: readonly string[];
  /** The code that is about to go or be written anew. */
  readonly leaving: readonly Span[];
}

/** The names that the file will hold, outside its imports. */
export function namesInUse(
  { program }: Source,
  { bindings }: FileImports,
  { importers, leaving }: ImportNeeds,
): Set<string> {
  const ignored = outermost([...leaving, ...bindings.map(({ node }) => node)]);
  const inFile = variablesIn(program)
    .filter(({ start }) => !spanAt(ignored, start))
    .map(({ name }) => String(name));
  return new Set([...inFile, ...importers.flatMap(ownNames)]);
}

/** The names that the file will declare at its top level, outside its imports. */
export function namesDeclared(
  { program }: Source,
  { declared, leaving }: ImportNeeds,
): Set<string> {
  const ignored = outermost(leaving);
  const staying = children(program, 'body').filter(
    (node) => !spanAt(ignored, node.start) && bindingsOf(node).length === 0,
  );
  const names = [...staying.flatMap(statementNames), ...declared];
  return new Set(
    names.filter((name) => !name.startsWith('export ')).map(bareName),
  );
}

function outermost(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (span.start >= (result.at(-1)?.end ?? 0)) result.push(span);
  }
  return result;
}
