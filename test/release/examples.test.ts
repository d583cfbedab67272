// The fixtures are the examples of commit 76204d5, each with the `out` that that
// release made. Never change them: a failure here is a break of compatibility.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createProject } from '../../packages/cli/test/project';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const tsc = at('../node_modules/typescript/bin/tsc');
const tsx = at('../node_modules/tsx/dist/cli.mjs');
const MANIFEST = 'out/.tscgen-manifest.json';

/** A copy of a released example, with today's packages installed. */
function released(name) {
  const project = createProject({ 'tscgen.yaml': null });
  fs.cpSync(at(`../fixtures/release/${name}`), project.root, {
    recursive: true,
  });
  fs.symlinkSync(
    at('../node_modules'),
    project.path('node_modules'),
    'junction',
  );
  return project;
}

function expectSuccess({ status, output }) {
  expect(status, output).toBe(0);
}

describe.each(['quickstart', 'environments', 'openapi-client', 'turbo-task'])(
  'the released example %s',
  (name) => {
    test('passes --check on the output that the release made', () => {
      const project = released(name);
      const { status, stdout } = project.run(['generate', '--check', '--json']);
      const { files } = JSON.parse(project.read(MANIFEST));
      expect(JSON.parse(stdout)).toMatchObject({
        ok: true,
        counts: { keep: Object.keys(files).length },
        warnings: [],
      });
      expect(status).toBe(0);
    });

    test('generates the same files from nothing', () => {
      const project = released(name);
      const before = project.tree();
      project.write({ out: null });
      expectSuccess(project.run());
      expect(project.tree()).toEqual(before);
    });

    test("compiles against today's types", () => {
      expectSuccess(released(name).node([tsc]));
    });
  },
);

test('the released script with Tpl.fromPath writes the same files', () => {
  const project = released('environments');
  const before = project.tree();
  project.write({ out: null });
  expectSuccess(project.node([tsx, 'run.ts']));
  expect(project.tree()).toEqual(before);
});

test('the released tool on core alone compiles, and finds its output unchanged', () => {
  const project = released('core-only');
  const count = Object.keys(project.tree()).length;
  expectSuccess(project.node([tsc]));
  const { output } = project.node(['dist/main.js', 'messages.yaml', 'out']);
  expect(output).toBe(`0 written, ${count} unchanged\n`);
});
