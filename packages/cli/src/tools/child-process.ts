import type * as ChildProcess from 'node:child_process';

/** Loaded at first use. The command is one file, so an import would load it in every run. */
export function childProcess(): typeof ChildProcess {
  return process.getBuiltinModule('node:child_process');
}
