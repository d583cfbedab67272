import { createFolder } from './folder';
import type { Files } from '../project';

export const EDITABLE = "projectDir: template\noutDir: out\neditable: ['**']\n";

/** A folder in which every file is editable. */
export const createEditable = (files: Files = {}) =>
  createFolder({ 'tscgen.yaml': EDITABLE, ...files });

/** A class with a stub for each method. A body after a colon replaces the stub, as in `find:return 1;`. */
export function service(...methods: string[]) {
  const members = methods.map((method) => {
    const [name, body = "throw new Error('todo');"] = method.split(':');
    return `  ${name}() {\n    ${body}\n  }\n`;
  });
  return `export class Pets {\n${members.join('\n')}}\n`;
}
