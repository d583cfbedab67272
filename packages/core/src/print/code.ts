import { printStatement } from '@tscgen/builders/internal';
import type { LinkedCode } from '../link/link-module';

/** Lines that lose their meaning below an import. */
const PROLOGUE = /^(#!|\/\/\/ *<|\/\/ *@ts-nocheck|(['"])use [a-z]+\2;?$)/;

/** Imports, then statements with a blank line between them. */
export function printCode({ imports, statements, names }: LinkedCode): string {
  const blocks: string[] = [];
  let prologue = 0;
  statements.forEach((statement, index) => {
    const text = printStatement(statement, names);
    if (text === '') return;
    if (prologue === blocks.length && PROLOGUE.test(text)) prologue++;
    if (
      statement.kind === 'export' &&
      statements[index - 1]?.kind === 'export'
    ) {
      blocks.push(`${blocks.pop()}\n${text}`);
    } else {
      blocks.push(text);
    }
  });
  if (imports.length > 0) {
    const lines = imports.map((node) => printStatement(node, names));
    blocks.splice(prologue, 0, lines.join('\n'));
  }
  // An empty file would be a script, which nothing can import.
  if (blocks.length === 0) return 'export {};\n';
  // Added after the join, the last line break would cost a copy of the file.
  blocks[blocks.length - 1] += '\n';
  return blocks.join('\n\n');
}
