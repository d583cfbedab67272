import fs from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { checkout, type Folder, openFolder, readJson } from './sandbox';
import { expectTypecheckToJudge, typescript } from './scripts';

const open = (name: string) =>
  openFolder(inject('temp'), `projects/${name}`, {
    npm_config_registry: inject('registry'),
  });

/** Runs `init` and the steps that it prints, and gives the output folder that it chose. */
async function adopt(project: Folder, manager: string, tscgen: string) {
  await project.run(`${manager} add -D @tscgen/cli`);
  const output = await project.run(`${tscgen} init`);
  const steps = output.match(new RegExp(`(?<=^ +)${manager} .*`, 'gm'));
  expect(steps?.at(-1)).toBe(`${manager} run generate`);
  for (const step of steps!) await project.run(step);

  const setting = (key: string) =>
    project.read('tscgen.yaml').match(`${key}: (.*)`)![1]!;
  await expectTypecheckToJudge(project, tscgen, setting('projectDir'));
  await project.run(`${manager} run check`);
  return setting('outDir');
}

function readAll(project: Folder, folder: string) {
  const files = fs
    .readdirSync(project.at(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(project.at(`${folder}/${name}`)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, project.read(`${folder}/${name}`)]),
  );
}

test('what create-vite makes for React builds with the output', async () => {
  const createVite = 'packages/cli/node_modules/create-vite/index.js';
  await open('vite').run(
    `node "${join(checkout, createVite)}" app --template react-ts --no-interactive`,
  );
  const project = open('vite/app');
  const outDir = await adopt(project, 'npm', 'npx --no tscgen');

  project.write({
    'src/App.tsx': `import { colors } from '../${outDir}/colors'
      export default function App() { return <p>{colors.join()}</p> }`,
  });
  await project.run('npm run build');
  expect(Object.values(readAll(project, 'dist')).join()).toMatch(
    /red\W+green\W+blue/,
  );
});

test('a CommonJS project with no `include` builds as before', async () => {
  const project = open('commonjs');
  project.write({
    'package.json': '{ "scripts": { "build": "tsc" } }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        target: 'ES2020',
        module: 'commonjs',
        strict: true,
        esModuleInterop: true,
        skipLibCheck: true,
        outDir: 'dist',
      },
    }),
    'src/index.ts': "export const name = 'shop';\n",
  });
  await project.run(`npm install -D ${typescript}`);
  await project.run('npm run build');
  const before = readAll(project, 'dist');
  fs.rmSync(project.at('dist'), { recursive: true });

  await adopt(project, 'npm', 'npx --no tscgen');
  await project.run('npm run build');
  expect(readAll(project, 'dist')).toEqual(before);

  await project.run('npm run generate:build');
  expect(
    await project.run(`node -p "require('./dist/generated/colors').colors[0]"`),
  ).toBe('red\n');
});

test("a package of a pnpm workspace uses the workspace's tools and its neighbours", async () => {
  const workspace = open('workspace');
  const manifest = (name: string, more: object) =>
    JSON.stringify({ name, type: 'module', ...more });
  const tsconfig = (more?: object) =>
    JSON.stringify({
      extends: '../../tsconfig.base.json',
      compilerOptions: { rootDir: 'src', outDir: 'dist' },
      include: ['src'],
      ...more,
    });
  workspace.write({
    'package.json': manifest('all', {
      scripts: { build: 'tsc -b packages/app' },
    }),
    'pnpm-workspace.yaml': 'packages: [packages/*]\n',
    '.prettierrc': '{ "semi": false }',
    'tsconfig.base.json': JSON.stringify({
      compilerOptions: {
        target: 'ES2022',
        module: 'NodeNext',
        strict: true,
        composite: true,
        skipLibCheck: true,
      },
    }),
    'packages/shared/package.json': manifest('shared', {
      exports: './dist/index.js',
    }),
    'packages/shared/tsconfig.json': tsconfig(),
    'packages/shared/src/index.ts': "export const shop = 'corner';\n",
    'packages/app/package.json': manifest('app', {
      dependencies: { shared: 'workspace:*' },
    }),
    'packages/app/tsconfig.json': tsconfig({
      references: [{ path: '../shared' }],
    }),
    'packages/app/src/main.ts': "export { shop } from 'shared';\n",
  });
  const prettier = `prettier@${readJson(checkout, 'package.json').devDependencies.prettier}`;
  await workspace.run('pnpm install');
  await workspace.run(`pnpm add -D -w ${typescript} ${prettier}`);
  await workspace.run('pnpm run build');

  const app = open('workspace/packages/app');
  const outDir = await adopt(app, 'pnpm', 'pnpm exec tscgen');
  app.write({
    'template/shop.ts.tpl.ts': `import { defineFile } from '@tscgen/core';
      import { shop } from 'shared';
      export default defineFile(\`export const made = '\${shop}';\`);`,
  });
  await workspace.run(
    'packages/app/node_modules/.bin/tscgen generate --typecheck --config packages/app/tscgen.yaml',
  );
  expect(app.read(`${outDir}/shop.ts`)).toBe('export const made = "corner"\n');
  await workspace.run(`pnpm exec prettier --check packages/app/${outDir}`);
  await workspace.run('pnpm run build');
  await app.run('pnpm run generate:build');
  expect(app.list('dist/generated')).toEqual(
    expect.arrayContaining(['colors.js', 'shop.js']),
  );
});
