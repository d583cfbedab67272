import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { andThen, callUserCode, mapInOrder } from '../job/in-order';
import { paramsOf, blameErrorsOn, type Job } from '../job/job';
import type { LinkedFile } from '../link/link';
import { compareText } from '../link/specifier';
import { describe } from '../messages/describe';
import type { Awaitable, Origin, OutputFile } from '../template/template';
import { printCode } from './code';
import { recordFreeCode, type PrintedCode } from './free-code';
import { isContent } from './plain-data';
import { BUILT_IN, printersIn, type Printer } from './printer-context';

interface Draft {
  readonly job: Job;
  readonly data: unknown;
  readonly declarations?: Origin['declarations'];
  readonly freeCode?: PrintedCode | undefined;
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Gives each file its content, and sorts the files by path. */
export async function print(
  linked: Iterable<LinkedFile>,
): Promise<OutputFile[]> {
  const drafts = Array.from(linked, (file): Draft => {
    const { job } = file;
    if (file.kind === 'data') {
      return { job, data: file.data };
    }
    const printed = blameErrorsOn(job, () => printCode(file.code, job));
    const freeCode = printed.traces.length > 0 ? printed : undefined;
    const { declarations } = file.code;
    return { job, data: printed.text, declarations, freeCode };
  });
  const files = await mapInOrder(drafts, (draft) =>
    andThen(contentOf(draft), (content) => toFile(draft, content)),
  );
  return files.sort((a, b) => compareText(a.path, b.path));
}

function contentOf({ job, data }: Draft): Awaitable<string | Uint8Array> {
  const { recipe, frame } = job.mount;
  if (recipe.kind === 'file' && recipe.copy) return data as string | Uint8Array;
  const printers = printersIn(frame);
  if (printers === BUILT_IN && isContent(data)) return data;
  const fileName = job.path.slice(job.path.lastIndexOf('/') + 1);
  return callUserCode(job, () => {
    const printed = printers.reduce<Awaitable<unknown>>(
      (before, printer) =>
        andThen(before, (given) => runPrinter(printer, fileName, given)),
      data,
    );
    return andThen(printed, (content) => {
      if (isContent(content)) return content;
      const names = printers.map(({ name }) => name).join(', ');
      throw new TscgenError(
        'no-printer',
        `No printer takes the data of '${fileName}'.`,
        {
          details: [`data: ${describe(content)}`, `printers: ${names}`],
          hint: /\.(json|ya?ml)\.ts$/i.test(fileName)
            ? `In a template folder, name the file ${fileName.slice(0, -3)}.tpl.ts.`
            : 'Return text or bytes, end the name in .json or .yaml, or add a printer with PrinterContext.appendedBy().',
        },
      );
    });
  });
}

function runPrinter(
  printer: Printer,
  fileName: string,
  data: unknown,
): unknown {
  let isRead = false;
  function getData(): unknown {
    checkArguments(
      'getData',
      arguments,
      0,
      'Call getData(), test what it gives, and return that unchanged where the printer does not apply.',
    );
    isRead = true;
    return data;
  }
  return andThen(callPrinter(printer, fileName, getData), (printed) => {
    if (printed === getData) return data;
    if (printed !== undefined && printed !== null) return printed;
    // One that has read the data may have forgotten to return its work.
    if (!isRead) return data;
    throw new TscgenError(
      'no-printer',
      `The printer '${printer.name}' returned ${printed}.`,
      {
        hint: 'Return what it printed, or write "return getData()" where it does not apply.',
      },
    );
  });
}

/** A printer from tpl-dot-ts takes `(fileName, data, next)`, and fails when it calls `next`. */
function callPrinter(
  printer: Printer,
  fileName: string,
  getData: () => unknown,
): unknown {
  if (printer.print.length <= 2) return printer.print(fileName, getData);
  const explain = (cause: unknown): never => {
    if (!/is not a function$/.test(String(cause))) throw cause;
    throw new TscgenError(
      'invalid-template',
      `The printer '${printer.name}' takes a third argument, and none is given.`,
      {
        details: [String(cause)],
        hint: 'Write print(fileName, getData), with getData() for the data, and "return value" for "return next(value)".',
      },
    );
  };
  try {
    const printed = printer.print(fileName, getData);
    return printed instanceof Promise ? printed.catch(explain) : printed;
  } catch (error) {
    return explain(error);
  }
}

function toFile(
  { job, declarations, freeCode }: Draft,
  content: string | Uint8Array,
): OutputFile {
  const { recipe, label, isOnce, isEditable } = job.mount;
  const origin: Mutable<Origin> = {};
  const params = paramsOf(job);
  if (label !== undefined) origin.template = label;
  if (params) origin.params = params;
  if (declarations) origin.declarations = declarations;
  const file: Mutable<OutputFile> = { path: job.path, content, origin };
  if (recipe.kind === 'file' && recipe.copy) origin.copied = true;
  if (recipe.kind === 'file' && recipe.mode !== undefined)
    file.mode = recipe.mode;
  if (isOnce) file.once = true;
  else if (isEditable) file.editable = true;
  if (freeCode) recordFreeCode(file, freeCode);
  return file;
}
