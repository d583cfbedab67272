import * as t from '@tscgen/builders';
import { describe, expect, it } from 'vitest';
import { defineFile, getStaticReference } from '../src';
import { compile, contents, evaluate, failure, file, MODERN } from './trees';

const shape = (name, body = {}) =>
  t.interfaceBuilder(name).markExport().addBody(body);
const constant = (name, value) =>
  t.variableBuilder(name).markExport().setAssignment(value);
const importsOf = (text) =>
  text.split('\n').filter((line) => line.startsWith('import'));

const lamp = file(['Lamp', 'WATTS', 'Bulb'], () => ({
  Lamp: shape('Lamp', { watts: t.numberType() }),
  WATTS: constant('WATTS', 40),
  Bulb: t.classBuilder('Bulb').markDefault(),
}));

describe('a reference', () => {
  it('is imported as a type or a value by its place of use', async () => {
    const tree = {
      'lamp.ts': lamp,
      'desk.ts': defineFile(() =>
        constant('desk', { watts: lamp.ref('WATTS') }).setType(
          lamp.ref('Lamp'),
        ),
      ),
      'types.ts': defineFile(() =>
        shape('Types', {
          a: t.typeofType(lamp.ref('WATTS')),
          b: lamp.ref('Bulb'),
        }),
      ),
      'free.ts': defineFile(
        () =>
          t.code`export const a: ${lamp.ref('Lamp')} | object = new ${lamp.ref('Bulb')}();`,
      ),
    };
    const made = await contents(tree, MODERN);
    expect(importsOf(made['desk.ts'])).toEqual([
      "import { type Lamp, WATTS } from './lamp.js';",
    ]);
    expect(importsOf(made['types.ts'])).toEqual([
      "import type Bulb from './lamp.js';",
      "import type { WATTS } from './lamp.js';",
    ]);
    expect(importsOf(made['free.ts'])).toEqual([
      "import Bulb, { type Lamp } from './lamp.js';",
    ]);
    expect(await evaluate(tree, 'desk.js', 'm.desk')).toBe('{"watts":40}');
  });

  it('to packages is merged and sorted, in every form', async () => {
    const made = await contents({
      'lamp.ts': lamp,
      'a.ts': defineFile(() =>
        constant('a', [
          lamp.ref('WATTS'),
          t.external('zod', 'enum'),
          t.external('zod', 'z'),
          t.external('zod', 'z'),
          t.externalNamespace('zod', 'all'),
          t.externalDefault('zod', 'main'),
          t.external('@a/b', 'b'),
        ]).setType(
          t.identifierType(
            t.member(t.externalNamespace('Types', 'ns'), 'List'),
          ),
        ),
      ),
    });
    expect(importsOf(made['a.ts'])).toMatchInlineSnapshot(`
      [
        "import { b } from '@a/b';",
        "import type * as ns from 'Types';",
        "import * as all from 'zod';",
        "import main, { enum as enum_, z } from 'zod';",
        "import { WATTS } from './lamp';",
      ]
    `);
  });

  it('leaves a generic arrow function in the form that its file can hold', async () => {
    const same = t.arrowFunction(['x'], t.identifier('x')).addGeneric('T');
    const file = defineFile(constant('same', same));
    const made = await contents({ 'a.ts': file, 'b.tsx': file });
    expect(made['a.ts']).toContain('<T>(x) => x');
    expect(made['b.tsx']).toContain('<T,>(x) => x');
  });

  it.each([
    ['none', 'models/nested/table.ts', '../models/nested/table'],
    ['none', 'api/rooms/index.tsx', './rooms/index'],
    ['none', 'api-2/.a.mts', '../api-2/.a.mjs'],
    ['none', 'a.d.ts', '../a'],
    ['js', 'api/item.ts', './item.js'],
    ['js', 'api/item.tsx', './item.js'],
    ['js', 'api/item.cts', './item.cjs'],
    ['ts', 'api/item.mts', './item.mts'],
    ['ts', 'api/item.tsx', './item.tsx'],
    ['ts', 'api/item.d.mts', './item.mjs'],
  ])(
    'with importExtension %s reaches %s as %s',
    async (importExtension, path, specifier) => {
      const user = defineFile(() => shape('User', { lamp: lamp.ref('Lamp') }));
      const made = await contents(
        { 'api\\rooms.ts': user, [path]: lamp },
        { importExtension },
      );
      expect(importsOf(made['api/rooms.ts'])).toEqual([
        `import type { Lamp } from '${specifier}';`,
      ]);
    },
  );
});

describe('a clash of names', () => {
  const auth = file(['Account', 'limit'], () => ({
    Account: shape('Account', { user: t.stringType() }),
    limit: constant('limit', 5),
  }));
  const Account = auth.ref('Account');
  const print = async (...statements) =>
    (await contents({ 'auth.ts': auth, 'billing.ts': defineFile(statements) }))[
      'billing.ts'
    ];

  it('with a declaration gives the import an alias', async () => {
    expect(await print(shape('Account', { owner: Account })))
      .toMatchInlineSnapshot(`
      "import type { Account as AuthAccount } from './auth';

      export interface Account {
        owner: AuthAccount;
      }
      "
    `);
  });

  it.each([
    [
      'another import',
      shape('A', { a: Account, b: t.external('bank', 'Account') }),
    ],
    ['a type parameter', shape('A', { a: Account }).addGeneric('Account')],
    ['a bare name', shape('A', { a: Account, b: t.identifierType('Account') })],
    ['a word of free code', t.code`let a: ${Account} | Account;`],
  ])('with %s does too', async (_, statement) => {
    expect(await print(statement)).toContain('{ Account as AuthAccount }');
  });

  it('renames nothing needlessly', async () => {
    const text = await print(
      shape('A', { Account }),
      shape('B').addGeneric('Account'),
      t.code`export const c = { limit: ${auth.ref('limit')} }.limit;`,
    );
    expect(importsOf(text)).toEqual([
      "import { type Account, limit } from './auth';",
    ]);
  });

  it('with a parameter or a local keeps the meaning, in the same file too', async () => {
    const adding = (name, parameter, reference) =>
      t
        .functionBuilder(name)
        .markExport()
        .addParameter(parameter, t.numberType())
        .addBody(t.code`return ${t.identifier(parameter)} + ${reference};`);
    const a = file(['base', 'far', 'near', 'local'], (self) => ({
      base: constant('base', 100),
      far: adding('far', 'limit', auth.ref('limit')),
      near: adding('near', 'base', self.ref('base')),
      local: t.functionBuilder('local').markExport().addBody(t.code`
        const base = 2;
        return base + ${self.ref('base')};
      `),
    }));
    const results = '[m.base, m.far(1), m.near(1), m.local()]';
    expect(
      await evaluate({ 'auth.ts': auth, 'a.ts': a }, 'a.js', results),
    ).toBe('[100,6,101,102]');
  });

  it('with a built-in is settled by globalThis, and only then', async () => {
    const response = file(['Date'], () => ({ Date: constant('Date', 1) }));
    const made = await contents({
      'date.ts': response,
      'a.ts': defineFile([
        shape('Promise', {
          a: t.globalType('Promise', t.nullType()),
          b: t.globalType('Error'),
        }),
        constant('at', [response.ref('Date'), new Date(0)]),
      ]),
    });
    expect(made['a.ts']).toContain('a: globalThis.Promise<null>;\n  b: Error;');
    expect(made['a.ts']).toContain('[Date, new globalThis.Date(');
    expect(compile(made, { module: 'commonjs' }).errors).toBe('');
  });
});

describe('a listed import', () => {
  it('prints as listed, first, and serves the references that it can', async () => {
    const a = file(
      ['a'],
      () => ({
        a: constant('a', [t.external('zod', 'z'), t.external('ajv', 'z')]),
      }),
      () => [
        t.importBuilder('./setup'),
        t.importBuilder('zod').addNamed('z', { as: 'schema' }),
        t.importBuilder('./setup'),
      ],
    );
    expect((await contents({ 'a.ts': a }))['a.ts']).toMatchInlineSnapshot(`
      "import './setup';
      import { z as schema } from 'zod';
      import { z } from 'ajv';

      export const a = [schema, z];
      "
    `);
  });

  it('gains type only where verbatimModuleSyntax demands it', async () => {
    const tree = {
      'lamp.ts': lamp,
      'a.ts': defineFile([
        t.importBuilder('./lamp.js').addNamed('Lamp').addNamed('WATTS'),
        t.importBuilder('./mine.js').addNamed('Mine'),
        t.code`export const a: Lamp = { watts: WATTS };`,
        shape('B', { mine: t.identifierType('Mine') }),
      ]),
    };
    expect((await contents(tree))['a.ts']).not.toContain('type');
    const mine = { 'mine.ts': 'export interface Mine {}' };
    expect(await evaluate(tree, 'a.js', 'm.a', mine)).toBe('{"watts":40}');
  });

  it('of a static file gives bare names their meaning', async () => {
    const Entity = getStaticReference('./entity.static.ts')
      .getReference('Entity')
      .asInterface();
    const tree = {
      'entity.ts': defineFile('export interface Entity {}'),
      'a.ts': file(
        ['A'],
        () => ({ A: shape('A').extends('Entity') }),
        () => [Entity.import, Entity.import],
      ),
    };
    expect(importsOf((await contents(tree))['a.ts'])).toEqual([
      "import { Entity } from './entity';",
    ]);
    expect(compile(await contents(tree, MODERN)).errors).toBe('');
  });

  it('that clashes is an error', async () => {
    const a = defineFile([t.importBuilder('x').addNamed('A'), shape('A')]);
    expect((await failure({ 'a.ts': a })).code).toBe('name-clash');
  });
});

it('keeps a shebang and a directive above the imports', async () => {
  const a = defineFile([
    t.raw('#!/usr/bin/env node'),
    t.code`'use client';`,
    constant('a', t.external('x', 'b')),
  ]);
  expect((await contents({ 'a.ts': a }))['a.ts']).toMatch(
    /^#!.*\n\n'use client';\n\nimport/,
  );
});
