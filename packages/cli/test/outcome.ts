import path from 'node:path';
import { expect } from 'vitest';
import type { Project, RunOptions } from './project';

/** A `.tpl.ts` module that writes the value of an expression, after some imports. */
export function writes(expression: string, prelude = '') {
  return `import { defineFile } from '@tscgen/core';\n${prelude}\nexport default defineFile(async () => String(${expression}));\n`;
}

/** Runs `generate`, which must succeed with no warning, and gives the output. */
export function outputOf(
  project: Project,
  args: string[] = [],
  options?: RunOptions,
) {
  expect(project.run(['generate', ...args], options)).toMatchObject({
    status: 0,
    stderr: '',
  });
  return project.tree();
}

/** Runs `generate`, which must fail and write nothing, and gives the error. */
export function errorOf(project: Project, args: string[] = []) {
  const before = project.tree('.');
  const { status, stdout } = project.run(['generate', '--json', ...args]);
  expect(project.tree('.')).toEqual(before);
  const { error } = JSON.parse(stdout);
  expect(error, stdout).toBeDefined();
  const { file, line, column } = error.location ?? {};
  const name = file && path.relative(project.root, project.path(file));
  const at = [name?.replaceAll(path.sep, '/'), line, column];
  return {
    status,
    ...error,
    summary: error.message,
    at: at.filter(Boolean).join(':'),
  };
}
