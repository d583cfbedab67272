import * as t from '@tscgen/builders';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { defineFile, staticRef } from '../src';
import { defineCopy, withSource } from '../src/internal';
import { shared } from './fixtures/shared/entity-reference';
import { contents, evaluate, failure } from './trees';

const entity = defineCopy({
  file: fileURLToPath(
    new URL('fixtures/shared/entity.static.ts', import.meta.url),
  ),
  content: `
    export interface Entity { id: number }
    export enum Size { Big = 9 }
    export namespace Ids { export const first = 1; }
    export default class { id = 3; }`,
  readExports: () => ({
    names: new Map(
      Object.entries({
        Entity: ['interface'],
        Size: ['enum'],
        Ids: ['namespace'],
        default: ['class'],
      }),
    ),
    reexportsAll: [],
  }),
});

it('refers to any kind of export, from a helper that templates in any folder share', async () => {
  const user = defineFile(t.code`
    export const all: ${shared('Entity')}[] = [
      { id: ${shared('Size')}.Big }, { id: ${shared('Ids')}.first }, new ${shared('default')}(),
    ];
  `);
  const tree = {
    'lib/Base.ts': entity,
    'deep/er/user.ts': withSource(user, '/elsewhere/user.ts'),
  };
  expect((await contents(tree))['deep/er/user.ts']).toContain(
    "import Base, { type Entity, Ids, Size } from '../../lib/Base';",
  );
  expect(
    await evaluate(tree, 'deep/er/user.js', 'm.all.map((one) => one.id)'),
  ).toBe('[9,1,3]');
});

it('tells types from values in a file of plain text', async () => {
  const [Id, first] = ['Id', 'first'].map((name) =>
    staticRef('./ids.ts', name),
  );
  const tree = {
    'ids.ts': defineFile('export type Id = number;\nexport const first = 1;'),
    'user.ts': defineFile(t.code`export const id: ${Id} = ${first};`),
  };
  expect(await evaluate(tree, 'user.js', 'm.id')).toBe('1');
});

it.each([
  ["Did you mean 'Entity'?", shared('Entty')],
  ['only a type', shared('Entity')],
  [
    "staticRef('./gone.static.ts') names no static file",
    staticRef('./gone.static.ts', 'a'),
  ],
])('is checked: %s', async (words, reference) => {
  const user = defineFile(t.variableBuilder('a').setAssignment(reference));
  expect(
    (await failure({ 'entity.ts': entity, 'user.ts': user })).message,
  ).toContain(words);
});
