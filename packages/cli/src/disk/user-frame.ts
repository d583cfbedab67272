import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInstalled, isTypeScript } from './file-names';

interface StackFrame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The innermost place in the user's own code that an error passed through. */
export function userFrameOf(error: unknown): StackFrame | undefined {
  return userFramesOf(error)[0];
}

/** Every such place, the innermost first. */
export function userFramesOf(error: unknown): StackFrame[] {
  const stack = (error as Error | undefined)?.stack;
  if (typeof stack !== 'string') return [];
  const places = framesOf(stack).filter(({ file }) => !isInstalled(file));
  // A linked package, such as ours in a checkout, lies outside node_modules too.
  const isBuilt = ({ file }: StackFrame): boolean =>
    !isTypeScript(file) && path.basename(path.dirname(file)) === 'dist';
  return places.filter((place) => !isBuilt(place) && existsSync(place.file));
}

function framesOf(stack: string): StackFrame[] {
  // A path may hold parentheses, as helpers' names do.
  const frame =
    /^ +at (?:async )?(?:.*? \()??((?:file:|[a-z]:)?[/\\].*):(\d+):(\d+)\)?$/gim;
  return [...stack.matchAll(frame)].map(([, file = '', line, column]) => ({
    file: toPath(file),
    line: Number(line),
    column: Number(column),
  }));
}

function toPath(file: string): string {
  return file.startsWith('file:') ? fileURLToPath(file) : path.normalize(file);
}
