import { TscgenError } from '@tscgen/builders';
import { contextClass, type Context } from '../context/create-context';
import { builtIn, valuesIn, type ContextFrame } from '../context/store';
import { ownArguments } from '../messages/arguments';
import { describe } from '../messages/describe';
import { jsonPrinter } from './json';
import { yamlPrinter } from './yaml';

/** Turns data into a file's text or bytes, or changes what an earlier printer made. */
export interface Printer {
  readonly name: string;
  /**
   * May be async. A printer that does not apply returns `getData()` unchanged, or
   * returns nothing before it has called that.
   *
   * @param fileName The name of the file, without its folder.
   * @param getData Gives the data as the printers before this one left it.
   */
  print(fileName: string, getData: () => unknown): unknown;
}

type PrintersChange = (printers: readonly Printer[]) => readonly Printer[];

const PRINTERS = builtIn('printers');
const Printers = contextClass<PrintersChange>(PRINTERS);

/** These leave text and bytes as they are. */
export const BUILT_IN: readonly Printer[] = [jsonPrinter, yamlPrinter];

/** Makes a context value that adds printers, which run in the order given. */
type AddPrinters = ((...printers: Printer[]) => Context) &
  ((printer: Printer) => Context);

/**
 * Adds printers to those of a subtree.
 *
 * @example
 * tree.withContext(PrinterContext.appendedBy(iniPrinter));
 */
export const PrinterContext: {
  /** Runs them after the others: for a new format, or to change finished text. */
  appendedBy: AddPrinters;
  /** Runs them before the others: to change data, or to replace a built-in format. */
  prependedBy: AddPrinters;
} = Object.assign(refuseNew, {
  appendedBy(...given: Printer[]) {
    const added = ownArguments('appendedBy', given).map(expectPrinter);
    return new Printers((printers) => [...printers, ...added]);
  },
  prependedBy(...given: Printer[]) {
    const added = ownArguments('prependedBy', given).map(expectPrinter);
    return new Printers((printers) => [...added, ...printers]);
  },
});

/** tpl-dot-ts has `new PrinterContext(printers)`. */
function refuseNew(): never {
  throw new TscgenError('invalid-template', 'PrinterContext is not a class.', {
    hint: 'Write PrinterContext.prependedBy(...printers) to run them before the built-in ones, or appendedBy(...printers) to run them after.',
  });
}

/** The printers in force, in the order that they run. */
export function printersIn(
  frame: ContextFrame | undefined,
): readonly Printer[] {
  return valuesIn<PrintersChange>(frame, PRINTERS).reduceRight(
    (printers, change) => change(printers),
    BUILT_IN,
  );
}

function expectPrinter(printer: Printer | undefined): Printer {
  if (typeof printer?.print === 'function') return printer;
  throw new TscgenError(
    'invalid-template',
    `${describe(printer)} is not a printer.`,
    { hint: 'Pass { name, print(fileName, getData) { … } }.' },
  );
}
