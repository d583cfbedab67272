import * as t from '@tscgen/builders';
import { describe, expect, it } from 'vitest';
import {
  createContext,
  defineDir,
  defineFile,
  getStaticReference,
  register,
} from '../src';
import { defineCopy, withSource } from '../src/internal';
import { contents, failure, file } from './trees';

const alias = (name, type) =>
  t.typeAliasBuilder(name).markExport().setType(type);
const using = (type) => defineFile(alias('User', type));

const sensors = register('Sensor', 'Hidden', 'Absent').withInputs(() =>
  ['Barometer', 'Thermometer'].map((name, at) => ({ params: { name, at } })),
);
const sensorFiles = sensors.generateExports(({ params }) => ({
  exports: {
    Sensor: alias(
      params.name,
      t.arrayType(sensors.ref('Sensor', { name: 'Barometer', at: 0 })),
    ),
    Hidden: t.interfaceBuilder('Hidden'),
    Absent: null,
  },
}));

describe('a reference to a template', () => {
  it('never imports its own file, and records where each name came from', async () => {
    const [own, other] = await defineDir({
      '[name].ts': sensorFiles,
    }).materialize();
    expect(own.content).toBe(
      'export type Barometer = Barometer[];\n\ninterface Hidden {}\n',
    );
    expect(other.content).toContain(
      "import type { Barometer } from './Barometer';",
    );
    expect(other.origin).toEqual({
      params: { name: 'Thermometer', at: 1 },
      declarations: { Thermometer: 'Sensor', Hidden: 'Hidden' },
    });
  });

  it('suggests the nearest params', async () => {
    const error = await failure({
      '[name].ts': sensorFiles,
      'user.ts': using(
        sensorFiles.ref('Sensor', { name: 'Termometer', at: 1 }),
      ),
    });
    expect(error.message).toMatchInlineSnapshot(`
      "ref('Sensor', { name: 'Termometer', at: 1 }) refers to a file that is not generated.
        nearest: { name: 'Thermometer', at: 1 }
        nearest: { name: 'Barometer', at: 0 }
        → user.ts
        Use the params of one of its inputs, or add an input with these."
    `);
  });

  const first = { at: 0, name: 'Barometer' };
  it.each([
    ['not-exported', 'markExport', using(sensors.ref('Hidden', first))],
    [
      'unresolved-reference',
      'no declaration',
      using(sensors.ref('Absent', first)),
    ],
    ['unresolved-reference', 'in the tree', using(register('A').ref('A'))],
    ['ambiguous-reference', 'all the params', using(sensors.ref('Sensor'))],
    [
      'wrong-export-kind',
      'only a type',
      defineFile(
        t.variableBuilder('a').setAssignment(sensors.ref('Sensor', first)),
      ),
    ],
  ])('is refused as %s: %s', async (code, words, user) => {
    const error = await failure({ '[name].ts': sensorFiles, 'user.ts': user });
    expect(error.code).toBe(code);
    expect(error.message).toContain(words);
    expect(error.message).toContain('user.ts');
  });
});

describe('a template that is mounted several times', () => {
  const Stage = createContext('stage');
  const stage = file(['Stage', 'List'], (self) => ({
    Stage: alias(Stage.getContextValue(), t.nullType()),
    List: alias('List', t.arrayType(self.ref('Stage'))),
  }));
  const [dev, live] = ['Dev', 'Live'].map((name) =>
    stage.withContext(new Stage(name)),
  );
  const user = using(stage.ref('Stage'));

  it('is found nearest to the file that refers to it', async () => {
    const made = await contents({
      'a/types/stage.ts': dev,
      'a/deep/er/user.ts': user,
      'a/b/types/stage.ts': live,
      'a/b/user.ts': user,
    });
    expect(made['a/deep/er/user.ts']).toContain(
      "{ Dev } from '../../types/stage'",
    );
    expect(made['a/b/user.ts']).toContain("{ Live } from './types/stage'");
  });

  it('refers to its own mount, and can be picked by its mount', async () => {
    const made = await contents({
      'dev.ts': dev,
      'live.ts': live,
      'user.ts': using(live.ref('Stage')),
    });
    expect(made['live.ts']).toContain('List = Live[]');
    expect(made['user.ts']).toContain('User = Live;');
  });

  it('is never picked by chance', async () => {
    const error = await failure({
      'a/stage.ts': dev,
      'b/stage.ts': live,
      'user.ts': user,
    });
    expect(error.message).toMatch(/several files.*a\/stage\.ts.*b\/stage\.ts/s);
  });
});

describe('a reference to a static file', () => {
  const copy = (name, names, reexportsAll = []) =>
    defineCopy({
      file: `/template/lib/${name}.static.ts`,
      content: '',
      readExports: () => ({
        names: new Map(Object.entries(names)),
        reexportsAll,
      }),
    });
  const tree = (reference) => ({
    'lib/entity.ts': copy('entity', { Entity: ['interface'] }, [
      './all.static',
    ]),
    'lib/all.ts': copy('all', {}, ['./entity.static.js']),
    'out/user.ts': withSource(using(reference.exports[0]), '/template/user.ts'),
  });
  const exported = (path, name) => getStaticReference(path).getReference(name);

  it('starts at its template, and follows export *', async () => {
    const made = await contents(
      tree(exported('./lib/all.static', 'Entity').asInterface()),
    );
    expect(made['out/user.ts']).toContain(
      "import type { Entity } from '../lib/all';",
    );
  });

  it.each([
    [
      "Did you mean 'Entity'?",
      exported('./lib/entity.static.ts', 'Entty').asInterface(),
    ],
    [
      'interface, not class',
      exported('./lib/entity.static.ts', 'Entity').asClass(),
    ],
    ['no static file', exported('./entity.static.ts', 'Entity').asInterface()],
  ])('is checked: %s', async (words, reference) => {
    expect((await failure(tree(reference))).message).toContain(words);
  });
});
