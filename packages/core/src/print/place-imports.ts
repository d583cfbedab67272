import { TscgenError } from '@tscgen/builders';
import {
  declaresOf,
  printStatement,
  type Statement,
} from '@tscgen/builders/internal';
import type { Job } from '../job/job';
import { hasTypes } from '../link/imports';
import type { LinkedCode } from '../link/link-module';
import { isJavaScript } from '../paths/file-kind';
import { BUILT_IN, printersIn } from './printer-context';
import { endOfPrologue } from './prologue';
import { startOfScript } from './script-start';

/** A statement, and where its text starts in the file before imports are added. */
export interface PrintedStatement {
  readonly statement: Statement;
  readonly text: string;
  readonly start: number;
}

/** Leading statements that start like this stay whole above the imports, unless they need them. */
const OPENING_STATEMENT =
  /^(#!|\/\/\/ *<|\/\/ *@ts-nocheck|(['"])use [a-z]+\2;?$)/;

/** The imports as text, and the offset in `body` at which they change nothing of its meaning. */
export function placeImports(
  body: string,
  printed: readonly PrintedStatement[],
  code: LinkedCode,
  job: Job,
): { offset: number; text: string } {
  if (isJavaScript(job.path)) refuseTypeImports(body, code, job);
  const scriptStart = startOfScript(body, job);
  const offset = importOffset(body, scriptStart, printed, code);
  const lines = code.imports.map((node) => printStatement(node, code.names));
  const before = gapAfter(body.slice(0, offset), offset === scriptStart);
  const after = offset === body.length ? '\n' : '\n\n';
  return { offset, text: before + lines.join('\n') + after };
}

function refuseTypeImports(
  body: string,
  { imports }: LinkedCode,
  job: Job,
): void {
  if (!imports.some((node) => node.kind === 'import' && hasTypes(node))) return;
  // A printer of the user's own may yet strip the types, and Flow has `import type` too.
  if (printersIn(job.mount.frame) !== BUILT_IN || body.includes('@flow'))
    return;
  throw new TscgenError(
    'wrong-export-kind',
    `${job.path} is JavaScript, which can't import a type.`,
    {
      hint: 'Give the file a TypeScript extension, or refer only to values in it.',
    },
  );
}

function importOffset(
  body: string,
  scriptStart: number,
  printed: readonly PrintedStatement[],
  code: LinkedCode,
): number {
  const startOf = (index: number): number =>
    printed[index]?.start ?? body.length;
  // A builder's doc comment belongs to its declaration, whatever it says.
  const firstBuilt = printed.findIndex(
    ({ statement: { kind } }) =>
      kind !== 'code' && kind !== 'raw' && kind !== 'expressionStatement',
  );
  if (firstBuilt === 0) return scriptStart;
  const freeText = body.slice(scriptStart, startOf(firstBuilt));
  const prologueEnd = scriptStart + endOfPrologue(freeText);

  const firstOther = printed.findIndex(
    ({ text }) => !OPENING_STATEMENT.test(text),
  );
  const openingEnd = startOf(firstOther);
  if (body.slice(openingEnd, prologueEnd).trim() !== '') return prologueEnd;
  const opening = firstOther < 0 ? printed : printed.slice(0, firstOther);
  return mayNeedImports(body.slice(prologueEnd, openingEnd), opening, code)
    ? prologueEnd
    : openingEnd;
}

/** Compiled to CommonJS, an import runs where it stands, so code above it must not reach it. */
function mayNeedImports(
  text: string,
  opening: readonly PrintedStatement[],
  { imports, areImportsHoisted, names }: LinkedCode,
): boolean {
  if (text === '' || areImportsHoisted) return false;
  if (imports.every((node) => node.kind === 'import' && node.typeOnly))
    return false;
  const own = new Set(
    opening.flatMap(({ statement }) =>
      declaresOf(statement).map(({ name }) => name),
    ),
  );
  const words = text.match(/[\p{ID_Continue}$]+/gu) ?? [];
  return words.some((word) => !own.has(word) && names.hides(word, 'value'));
}

/** The line breaks that set the imports apart: a blank line, unless they open the script. */
function gapAfter(head: string, opensScript: boolean): string {
  if (head === '' || /\n\r?\n$/.test(head.slice(-3))) return '';
  const ending = head.endsWith('\n') ? '' : '\n';
  return opensScript ? ending : `${ending}\n`;
}
