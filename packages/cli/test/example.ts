import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { createProject } from './project';

/** A temporary copy of an example, with its installed packages and no output yet. */
export function copyExample(folder: URL) {
  const source = fileURLToPath(folder);
  const project = createProject();
  const leftOut = ['node_modules', 'out', 'dist', 'test', '.turbo', '.vitest'];
  for (const name of fs.readdirSync(source)) {
    if (leftOut.includes(name)) continue;
    fs.cpSync(path.join(source, name), project.path(name), { recursive: true });
  }
  const modules = path.join(source, 'node_modules');
  fs.symlinkSync(modules, project.path('node_modules'), 'junction');

  return {
    ...project,
    /** Runs one of its scripts, which must succeed. */
    script(name: string) {
      const { scripts } = JSON.parse(project.read('package.json'));
      const PATH =
        path.join(modules, '.bin') + path.delimiter + process.env.PATH;
      const { status, stdout, stderr } = spawnSync(scripts[name], {
        cwd: project.root,
        env: { ...process.env, PATH },
        shell: true,
        encoding: 'utf8',
      });
      expect(status, stdout + stderr).toBe(0);
    },
  };
}
