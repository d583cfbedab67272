import { describe, expect, test } from 'vitest';
import { errorOf, outputOf, writes } from './outcome';
import { createProject } from './project';

const demanding = {
  'tsconfig.base.json': `{
    // A comment, and a trailing comma.
    "compilerOptions": {
      "baseUrl": "lib",
      "paths": { "@/*": ["gone/*", "*"], "@/deep/*": ["\${configDir}/lib/folder/*"], "one": ["word.ts"] },
      "experimentalDecorators": true,
    },
  }`,
  'lib/word.ts': "export enum Word { Yes = 'yes' }\nexport interface Shape {}",
  'lib/folder/index.ts': "export const index = 'index';",
  'lib/plain.mjs': "export default 'mjs';",
  'lib/old.cts': "const value: string = 'cts';\nexport = { value };",
  'lib/common.cjs': "module.exports = 'cjs';",
  'lib/data.json': '{ "version": 3, "odd-key": [] }',
  'node_modules/opaque/package.json': '{}',
  'node_modules/opaque/index.js':
    "Object.assign(module['exports'], { shout: (s) => s + '!' });",
  'node_modules/opaque/part.js': "module.exports = 'part';",
  'template/(slow).ts':
    "export const slow = await new Promise((done) => setTimeout(done, 1, 'slow'));",
  'template/features.tpl.ts': writes(
    `[Word.Yes, Word === Same && Word === One && Word === Base, index, deep, mjs, value, require('../lib/common.cjs'),
      data.version, version, attributed.version, shout('a'), part, slow, path.basename(__filename),
      path.basename(__dirname), Space.inner, new Marked().mark, (await import('../lib/folder')).index, closed]`,
    `import path = require('node:path');
    import { Word, Shape } from '../lib/word';
    import { Word as Same } from '../lib/word.js';
    import { Word as One } from 'one';
    import { Word as Base } from 'word';
    import { index } from '@/folder';
    import { index as deep } from '@/deep/index';
    import mjs from '../lib/plain.mjs';
    import { value } from '../lib/old.cjs';
    import data, { version } from '../lib/data.json';
    import attributed from '../lib/data.json' with { type: 'json' };
    import { shout } from 'opaque';
    import part from 'opaque/part';
    import { slow } from './(slow)';
    declare const __dirname: string;
    namespace Space { export const inner: Shape = 'inner'; }
    const mark = (target: Function) => { target.prototype.mark = 'marked'; };
    @mark class Marked {}
    let closed = false;
    { using _ = { [Symbol.dispose]() { closed = true; } }; }`,
  ),
  'template/ping.tpl.ts': writes(
    'other',
    "import { name as other } from './pong.tpl';\nexport const name = 'ping';",
  ),
  'template/pong.tpl.ts': writes(
    'other',
    "import { name as other } from './ping.tpl';\nexport const name = 'pong';",
  ),
};

describe('templates load with no set-up', () => {
  test.each([
    ['module', 'NodeNext'],
    ['commonjs', 'CommonJS'],
    [undefined, 'ESNext'],
  ])('in a package of type %s, with module %s', (type, module) => {
    const project = createProject(
      {
        ...demanding,
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({
          extends: './tsconfig.base',
          compilerOptions: { module, noSuchOption: true },
        }),
      },
      "Zoë's 100% #1 (new) [project]",
    );
    expect(outputOf(project)).toEqual({
      features:
        'yes,true,index,index,mjs,cts,cjs,3,3,3,a!,part,slow,features.tpl.ts,template,inner,marked,index,true',
      ping: 'pong',
      pong: 'ping',
    });
  });

  test('beside TypeScript 7', () => {
    const project = createProject({
      'template/id.ts': `import t from '@tscgen/builders';
        import { register } from '@tscgen/core';
        export default register('Id').generateExports(() => ({
          exports: { Id: t.typeAliasBuilder('Id').markExport().addUnion(t.stringType()) },
        }));`,
    });
    project.link('typescript-7', 'typescript');
    expect(outputOf(project)).toEqual({
      'id.ts': 'export type Id = string;\n',
    });
  });

  test("with the project's own copy of a package in place of the command's", () => {
    const project = createProject({
      'node_modules/@tscgen/builders/package.json':
        '{ "type": "module", "exports": "./a.js" }',
      'node_modules/@tscgen/builders/a.js': "export default 'own';",
      'template/a.tpl.ts': writes(
        'copy',
        "import copy from '@tscgen/builders';",
      ),
    });
    expect(outputOf(project)).toEqual({ a: 'own' });
  });

  test('with any name from a CommonJS package, and text that only looks like an import', () => {
    const project = createProject({
      'node_modules/opaque/package.json': '{}',
      'node_modules/opaque/index.js':
        "Object.assign(module['exports'], { größe: 1, 'a-b': 2 });",
      'template/a.tpl.ts': writes(
        '[größe, dashed]',
        `import { größe, 'a-b' as dashed } from 'opaque';
        export const text = \`\nimport { absent } from "opaque";\n\`;`,
      ),
    });
    expect(outputOf(project)).toEqual({ a: '1,2' });
  });

  test('with their own __dirname, and an optional import that is absent', () => {
    const project = createProject({
      'template/a.tpl.ts': writes(
        "[__dirname, await import('absent').catch((error) => error.code)]",
        "const __dirname = 'mine';",
      ),
    });
    expect(outputOf(project)).toEqual({ a: 'mine,ERR_MODULE_NOT_FOUND' });
  });
});

describe("a fault is shown at the user's own line and column", () => {
  // Types vanish from the code that runs, so its lines differ from these.
  const TYPES = 'interface A {\n  a: 1;\n}\n\n';

  test.each([
    [
      'a syntax error',
      "const é = '😀'; const b = = 1;",
      'template-syntax',
      '5:27',
      /Unexpected token/,
    ],
    [
      'a throw',
      "const a: A = { a: 1 }; throw new Error('no luck');",
      'template-failed',
      '5:30',
      /no luck/,
    ],
    [
      'a missing file',
      "import { a } from './(dato)'; a;",
      'import-failed',
      '5:19',
      /Did you mean '\.\/\(data\)'/,
    ],
    [
      'a missing package',
      "import 'left-out';",
      'import-failed',
      '5:8',
      /Install/,
    ],
    [
      'a missing export',
      "import { nope } from './(data)'; nope;",
      'import-failed',
      '5:10',
      /nope/,
    ],
    [
      'a missing package that a comment names first',
      "/* 'left-out' */ import 'left-out';",
      'import-failed',
      '5:25',
      /Install/,
    ],
    [
      'a missing export that a comment names first',
      "import { /* nope; */ nope } from './(data)'; nope;",
      'import-failed',
      '5:22',
      /nope/,
    ],
    [
      'a re-export of nothing',
      "export { Row, Rwo } from './(data)';",
      'import-failed',
      '5:15',
      /Rwo/,
    ],
    [
      'a throw in a class with a standard decorator',
      "const mark = () => {};\n@mark class B { accessor a: A = 1; b() { throw new Error('no luck'); } }\nnew B().b();",
      'template-failed',
      '6:48',
      /no luck/,
    ],
    [
      'a throw in a namespace with a variable',
      "namespace B {\n  export let a: A = 1; throw new Error('no luck');\n}",
      'template-failed',
      '6:30',
      /no luck/,
    ],
    [
      'a missing file that is required',
      "require('./(dato)');",
      'import-failed',
      '5:9',
      /Did you mean '\.\/\(data\)'/,
    ],
    [
      'a misused builder',
      "import t from '@tscgen/builders';\nt.interfaceBuilder('a b');",
      'invalid-name',
      '6:3',
      /toIdentifier/,
    ],
  ])('%s', (_, line, code, place, words) => {
    const error = errorOf(
      createProject(
        {
          'template/(data).ts': 'export interface Row {}\nconst Rwo = 1;',
          'template/a.tpl.ts': writes('1', "import './(bad)';"),
          'template/(bad).ts': TYPES + line,
        },
        'é (x)',
      ),
    );
    expect(error).toMatchObject({
      status: 1,
      code,
      at: `template/(bad).ts:${place}`,
    });
    expect(error.summary + error.hint).toMatch(words);
  });

  test('a throw while running, with the params', () => {
    const project = createProject({
      'template/[name].txt.tpl.ts': `${TYPES}import { withInputs } from '@tscgen/core';
export default withInputs(() => [{ data: 1, params: { name: 'first' } }, { data: null, params: { name: 'second' } }])
  .generateFile(async ({ data }) => {
    await 0;
    return data.toFixed();
  });`,
    });
    expect(errorOf(project)).toMatchObject({
      code: 'template-failed',
      at: 'template/[name].txt.tpl.ts:9:17',
      details: [expect.stringContaining("name: 'second'")],
    });
  });

  test('a module that a running template imports', () => {
    const project = createProject({
      'template/a.tpl.ts': writes("await import('./(late)')"),
      'template/(late).ts': '\nlet 1;',
    });
    expect(errorOf(project)).toMatchObject({
      code: 'template-syntax',
      at: expect.stringMatching(/^template\/\(late\)\.ts:2:/),
    });
  });

  test.each([
    ['let a = = 1;', 'template-syntax', '5:9'],
    ["export const a: A = JSON.parse('');", 'template-failed', '5:26'],
    ["export = { a: JSON.parse('') as A };", 'template-failed', '5:20'],
    ["import './(gone)';", 'import-failed', '5:8'],
  ])('a module that is required, and holds %s', (line, code, place) => {
    const project = createProject({
      'template/a.tpl.ts': writes('1', "require('./(bad)');"),
      'template/(bad).ts': TYPES + line,
    });
    expect(errorOf(project)).toMatchObject({
      code,
      at: `template/(bad).ts:${place}`,
    });
  });

  test.each(['cjs', 'mjs', 'js'])(
    'a .%s helper that does not parse',
    (ending) => {
      const project = createProject({
        'template/a.tpl.ts': writes('1', `import './(bad).${ending}';`),
        [`template/(bad).${ending}`]: '\n\nconst a = {;',
      });
      expect(errorOf(project)).toMatchObject({
        code: 'template-syntax',
        at: `template/(bad).${ending}:3:12`,
      });
    },
  );

  test('imported JSON', () => {
    const project = createProject({
      'template/a.tpl.ts': writes('data', "import data from '../data.json';"),
      'data.json': '{\n  "a": oops\n}',
    });
    expect(errorOf(project)).toMatchObject({
      code: 'data-syntax',
      at: 'data.json:2:8',
    });
  });

  test("a generator's own error keeps its code and place", () => {
    const project = createProject({
      'template/a.ts': `import { TscgenError } from '@tscgen/core';
        throw new TscgenError('my-code', 'Mine.', { location: { file: 'spec.yaml', line: 7 } });`,
    });
    expect(errorOf(project)).toMatchObject({
      code: 'my-code',
      at: 'spec.yaml:7',
    });
  });
});

test.each([
  [
    'a.ts',
    'export const a = 1;',
    /no default export.*a\.static\.ts.*\(a\)\.ts/,
  ],
  ['a.tpl.ts', 'export default { a: 1 };', /not a template.*defineFile/],
  [
    'a.ts',
    "import { register } from '@tscgen/core'; export default register('A');",
    /generateExports/,
  ],
  [
    'a.ts',
    "import { defineDir } from '@tscgen/core'; export default defineDir({});",
    /a\.tpl\.ts/,
  ],
])('%s holding %j is no template', (name, text, words) => {
  const error = errorOf(createProject({ [`template/${name}`]: text }));
  expect(error).toMatchObject({
    status: 1,
    code: 'no-template',
    at: `template/${name}`,
  });
  expect(error.summary + error.hint).toMatch(words);
});
