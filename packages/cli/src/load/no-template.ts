import { TscgenError } from '@tscgen/core';
import { isTemplate, wrappedSpelling } from '@tscgen/core/internal';
import path from 'node:path';
import type { SourceFile } from '../handoff/sources';

/** The error for a module whose default export, `value`, is of no use to us. */
export function noTemplate(value: unknown, source: SourceFile): TscgenError {
  const [summary, hint] = explain(value, source);
  return new TscgenError('no-template', summary, {
    location: { file: source.path },
    hint,
  });
}

/** Other template engines name their files `a.tpl.js` too, and such a file is meant to be copied. */
export function withWayToCopy(error: TscgenError, file: string): TscgenError {
  const { code, summary, location, details, hint, cause } = error;
  const { name, ext } = path.parse(file);
  const way = `If ${name}${ext} is a file to copy, name it ${name}.static${ext}.`;
  return new TscgenError(code, summary, {
    ...{ location, details, cause },
    hint: hint ? `${hint} ${way}` : way,
  });
}

function explain(
  value: unknown,
  source: SourceFile,
): [summary: string, hint: string] {
  const { name, ext } = path.parse(source.path);
  if (isTemplate(value)) {
    return [
      'The default export is a folder, but the name is that of a file.',
      `Rename it to ${name}.tpl${ext}.`,
    ];
  }
  const has = (method: string): boolean => method in Object(value);
  if (has('generateExports') || has('generateFile')) {
    const method = has('generateExports') ? 'generateExports' : 'generateFile';
    return [
      'The default export is not a finished template.',
      `Export the result of its .${method}(…).`,
    ];
  }
  if (has('materialize') && has('withContext')) {
    return [
      'The default export is a template of another library.',
      "Import defineFile and defineDir from '@tscgen/core', and Tpl from '@tscgen/cli'.",
    ];
  }
  const summary =
    value === undefined
      ? 'The template has no default export.'
      : 'The default export is not a template.';
  if (source.kind !== 'template') {
    return [
      summary,
      `Write "export default register(…).generateExports(…)". To copy the file, name it ${name}.static${ext}; for a helper, (${name})${ext}.`,
    ];
  }
  return [
    summary,
    value === undefined
      ? 'Write "export default defineFile(…)" or "export default defineDir(…)".'
      : `Write "export default ${wrappedSpelling(value)}".`,
  ];
}
