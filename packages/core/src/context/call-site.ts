import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where a function was called from. */
export interface CallSite {
  /** The module as its loader names it: a path, or a URL that may have a query. */
  readonly module: string;
  readonly file: string;
  readonly position: string;
}

export function callerOf(
  callee: (...args: never[]) => unknown,
): CallSite | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_, calls) => calls;
    const trace: { stack?: NodeJS.CallSite[] } = {};
    Error.captureStackTrace(trace, callee);
    const call = trace.stack?.[0];
    const module = call?.getFileName?.();
    if (!call || !module) return undefined;
    return {
      module,
      file: module.startsWith('file:')
        ? fileURLToPath(module)
        : resolve(module),
      position: `${call.getLineNumber()}:${call.getColumnNumber()}`,
    };
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
