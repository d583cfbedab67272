import { printStatement, type PlacedTrace } from '@tscgen/builders/internal';
import type { Job } from '../job/job';
import type { LinkedCode } from '../link/link-module';
import type { PrintedCode } from './free-code';
import { placeImports, type PrintedStatement } from './place-imports';

/** Statements with a blank line between them, and the imports inserted at one offset. */
export function printCode(code: LinkedCode, job: Job): PrintedCode {
  const { statements, names, absentValues } = code;
  const printed: PrintedStatement[] = [];
  const parts: string[] = [];
  const traces: PlacedTrace[] = [];
  let length = 0;
  statements.forEach((statement, index) => {
    const first = traces.length;
    const text = printStatement(statement, names, traces);
    if (text === '') {
      traces.length = first;
      return;
    }
    const followsExport =
      statement.kind === 'export' && statements[index - 1]?.kind === 'export';
    const gap = length === 0 ? '' : followsExport ? '\n' : '\n\n';
    printed.push({ statement, text, start: length + gap.length });
    shift(traces, first, length + gap.length);
    parts.push(gap, text);
    length += gap.length + text.length;
  });
  if (length > 0) parts.push('\n');
  const body = parts.join('');
  // An empty file would be a script, which nothing can import.
  if (code.imports.length === 0)
    return { text: body || 'export {};\n', traces, absentValues };

  const { offset, text } = placeImports(body, printed, code, job);
  const below = traces.findIndex(({ at }) => at >= offset);
  if (below >= 0) shift(traces, below, text.length);
  return {
    // A join makes one string, where `+` would keep every piece in memory.
    text: [body.slice(0, offset), text, body.slice(offset)].join(''),
    traces,
    absentValues,
  };
}

/** Moves the traces from index `first` on, as text has come before them. */
function shift(traces: PlacedTrace[], first: number, by: number): void {
  for (let index = first; index < traces.length; index++) {
    traces[index]!.at += by;
  }
}
