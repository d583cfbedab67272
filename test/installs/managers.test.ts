import fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  BUN,
  installManager,
  NEWEST_PNPM,
  type Open,
  YARN_1,
  YARN_4,
} from './managers';
import { SWAGGER } from './openapi';
import { checkout, type Folder, readJson } from './sandbox';
import { expectScriptsToWork, expectTypecheckToJudge } from './scripts';

const { devDependencies } = readJson(checkout, 'packages/cli/package.json');
const pinned = (name: string) => `${name}@${devDependencies[name]}`;
const PLUGIN = 'prettier-plugin-sort-json';

const FORMATTERS = {
  oxfmt: {
    files: { '.oxfmtrc.json': '{ "useTabs": true }' },
    check: 'oxfmt --check',
    json: '{ "b": 1, "a": 2 }\n',
  },
  prettier: {
    files: { '.prettierrc': `{ "useTabs": true, "plugins": ["${PLUGIN}"] }` },
    check: 'prettier --check',
    json: '{ "a": 2, "b": 1 }\n',
  },
  biome: {
    files: { 'biome.json': '{}' },
    check: 'biome format',
    json: '{ "b": 1, "a": 2 }\n',
  },
};

const giving = (text: string) =>
  `import { defineFile } from '@tscgen/core'; export default defineFile('${text}');`;

describe.each([
  { name: 'Yarn 1', manager: YARN_1, exec: 'yarn run' },
  { name: 'Yarn 4', manager: YARN_4, exec: 'yarn run' },
  { name: 'Yarn 4 PnP', manager: YARN_4, exec: 'yarn run', isPnp: true },
  { name: 'Bun', manager: BUN, exec: 'bunx --no-install' },
  { name: 'pnpm 12', manager: NEWEST_PNPM, exec: 'pnpm exec' },
])('under $name', ({ name, manager, exec, isPnp = false }) => {
  const { command } = manager;
  let open: Open;
  let project: Folder;

  beforeAll(async () => {
    const openWith = await installManager(manager, name.replaceAll(' ', '-'));
    open = (folder, settings) =>
      openWith(folder, {
        ...(isPnp && { YARN_NODE_LINKER: 'pnp' }),
        ...settings,
      });
    await open('new').run(
      `${command} create tscgen-app app --template scaffold`,
    );
    project = open('new/app');
  });

  test("a new project has generated, and its README's commands work", async () => {
    expect(project.list('out/deploy')).toEqual(['production', 'staging']);
    expect(project.list().includes('.pnp.cjs')).toBe(isPnp);
    expect(project.list().includes('package-lock.json')).toBe(false);
    for (const script of ['generate:build', 'check', 'start']) {
      expect(project.read('README.md')).toContain(`${command} run ${script}`);
    }
    await expectScriptsToWork(project, command);

    fs.rmSync(project.at('out/deploy/staging/app.json'));
    await expect(project.run(`${command} run check`)).rejects.toThrow(
      'app.json',
    );
    await project.run(`${command} run start`);
    await project.run(`${exec} tscgen generate --check`);
  });

  test('--typecheck finds the compiler', () =>
    expectTypecheckToJudge(project, `${exec} tscgen`));

  test('a template imports a source by a #name that ends in .js', async () => {
    const manifest = JSON.parse(project.read('package.json'));
    project.write({
      'package.json': JSON.stringify({
        ...manifest,
        imports: { '#own/*': './own/*' },
      }),
      'own/word.ts': "export const word: string = 'found';",
      'own/tscgen.yaml': 'projectDir: template\noutDir: out\n',
      'own/template/a.txt.tpl.ts':
        "import { word } from '#own/word.js';\nexport default () => word;",
    });
    await project.run(`${exec} tscgen generate --config own/tscgen.yaml`);
    expect(project.read('own/out/a.txt')).toBe('found');
  });

  test('each formatter and a plugin are found, from another folder', async () => {
    await project.run(
      `${command} add -D ${pinned('prettier')} ${PLUGIN}@4.1.1 ${pinned('@biomejs/biome')}`,
    );
    for (const [format, { files, check, json }] of Object.entries(FORMATTERS)) {
      project.write({
        ...files,
        'tools/tscgen.yaml': `projectDir: template\noutDir: ../made\nformat: ${format}\n`,
        'tools/template/a.ts.tpl.ts': giving('if(1){1}'),
        'tools/template/b.json.tpl.ts': giving('{"b":1,"a":2}'),
      });
      // The manager starts in the project, and the command outside it.
      const config = 'app/tools/tscgen.yaml';
      addScript(project, 'away', `cd .. && tscgen generate --config ${config}`);
      await project.run(`${command} run away`);
      expect(project.read('made/a.ts')).toBe('if (1) {\n\t1;\n}\n');
      expect(project.read('made/b.json')).toBe(json);
      // Under Plug'n'Play, Prettier's own command finds no plugin by its name.
      if (isPnp && format === 'prettier') {
        project.write({ '.prettierrc': '{ "useTabs": true }' });
      }
      await project.run(`${exec} ${check} made/a.ts made/b.json`);
      fs.rmSync(project.at('made'), { recursive: true });
    }
  });

  test('the OpenAPI package runs its templates, from a template and from its command', async () => {
    await project.run(`${command} add -D @tscgen/openapi`);
    project.write({
      'api/swagger.yaml': SWAGGER,
      'api/tscgen.yaml': 'projectDir: api.tpl.ts\noutDir: out\n',
      'api/api.tpl.ts': `import { openapi } from '@tscgen/openapi';
        export default openapi({ spec: 'swagger.yaml', zod: true });`,
    });
    await project.run(`${exec} tscgen generate --config api/tscgen.yaml`);
    await project.run(
      `${exec} tscgen-openapi api/swagger.yaml -o api/out --zod --check`,
    );
    expect(project.read('api/out/zod/index.ts')).toContain('Pet');
    await project.run(`${exec} tscgen-openapi --eject api/own`);
    expect(project.list('api/own')).toContain('(portable)');
  });

  if (command === 'bun') {
    test('Bun in place of Node is refused', async () => {
      for (const run of ['bun --bun run', 'bunx --bun --no-install tscgen']) {
        await expect(project.run(`${run} generate`)).rejects.toThrow(
          'tscgen needs Node, and this is Bun.',
        );
      }
    });
  }

  test('a project is scaffolded from the checkout, which stays as it was', async () => {
    const commands = () =>
      ['cli', 'builders'].flatMap((name) => {
        const folder = join(checkout, 'packages', name, 'node_modules/.bin');
        return fs
          .readdirSync(folder)
          .map((file) => fs.lstatSync(join(folder, file)).mtimeMs);
      });
    const before = commands();
    const bin = 'packages/create-tscgen-app/bin/create-tscgen-app.js';
    const version = manager.package.split('@').at(-1);
    await open('local', {
      npm_config_user_agent: `${command}/${version}`,
    }).run(`node "${join(checkout, bin)}" app -t openapi`);

    const local = open('local/app');
    expect(local.read('package.json')).toMatch(/"@tscgen\/cli": "(file|link):/);
    await local.run(`${command} run check`);
    expect(commands()).toEqual(before);
  });
});

function addScript(project: Folder, name: string, script: string) {
  const manifest = readJson(project.at('package.json'));
  manifest.scripts[name] = script;
  project.write({ 'package.json': JSON.stringify(manifest, null, 2) });
}
