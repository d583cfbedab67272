import { projectIn } from './project';
import { currentFrame } from './store';
import { describeWarning, type Warning } from './warnings';

const emitted = new Set<string>();

/** Hands a warning to the command. With no command, Node prints it, once. */
export function warn(warning: Warning): void {
  const { root, onWarning } = projectIn(currentFrame());
  if (onWarning) return onWarning(warning);
  const line = describeWarning(warning, root);
  if (emitted.has(line)) return;
  emitted.add(line);
  process.emitWarning(line, { type: 'TscgenWarning', code: warning.kind });
}
