import { printStatement } from '@tscgen/builders/internal';
import type { Job } from '../job/job';
import type { LinkedCode } from '../link/link-module';
import { placeImports, type PrintedStatement } from './place-imports';

/** Statements with a blank line between them, and the imports inserted at one offset. */
export function printCode(code: LinkedCode, job: Job): string {
  const { statements, names } = code;
  const printed: PrintedStatement[] = [];
  const parts: string[] = [];
  let length = 0;
  statements.forEach((statement, index) => {
    const text = printStatement(statement, names);
    if (text === '') return;
    const followsExport =
      statement.kind === 'export' && statements[index - 1]?.kind === 'export';
    const gap = length === 0 ? '' : followsExport ? '\n' : '\n\n';
    printed.push({ statement, text, start: length + gap.length });
    parts.push(gap, text);
    length += gap.length + text.length;
  });
  if (length > 0) parts.push('\n');
  const body = parts.join('');
  // An empty file would be a script, which nothing can import.
  if (code.imports.length === 0) return body || 'export {};\n';

  const { offset, text } = placeImports(body, printed, code, job);
  return body.slice(0, offset) + text + body.slice(offset);
}
