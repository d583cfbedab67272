import { expect, test } from 'vitest';
import { array, expectTypes, extend, optional } from './expect-types';
import { number, object, ref, run, string } from './project';

const integer = { type: 'integer' };

test('an enum takes the type that stands beside it', () => {
  const { stderr } = expectTypes(
    '3.0.3',
    [
      ['Scopes', { ...array(string), enum: ['read', 'write'] }],
      ['Bare', { type: 'array', enum: [1, 2] }],
      ['Both', { ...array({ enum: ['a'] }), enum: ['b'] }],
      ['Pairs', { type: 'array', enum: [[1, 2]] }],
      ['Code', { ...string, enum: [1, 2, '2', true] }],
      ['Flag', { type: 'boolean', enum: ['true'] }],
      ['Level', { ...integer, enum: ['1', 2, 'many'] }],
      ['Colour', { ...integer, enum: ['red', null] }],
      ['Fixed', { ...string, const: 7 }],
      ['Text', string],
      ['Inherited', { allOf: [ref('Text')], enum: [1] }],
      ['Titled', { ...string, oneOf: [{ const: 1 }, { const: 'a' }] }],
      ['Empty', { ...string, enum: [] }],
      ['Single', { ...string, enum: 'a' }],
      ['Prose', { ...string, enum: 'a, b' }],
      ['Shared', { enum: { $ref: '#/components/schemas/Scopes/enum' } }],
    ],
    `same<api.Scopes, ('read' | 'write')[]>();
     same<api.Bare, (1 | 2)[]>();
     same<api.Both, 'a'[]>();
     same<api.Pairs, [1, 2]>();
     same<api.Code, '1' | '2' | 'true'>();
     same<api.Flag, true>();
     same<api.Level, 1 | 2>();
     same<api.Colour, 'red' | null>();
     same<api.Fixed, '7'>();
     same<api.Inherited, '1'>();
     same<api.Titled, '1' | 'a'>();
     same<api.Empty, string>();
     same<api.Single, 'a'>();
     same<api.Prose, string>();
     same<api.Shared, 'read' | 'write'>();`,
  );
  for (const place of ['Level/enum/2', 'Colour', 'Empty/enum', 'Prose/enum']) {
    expect(stderr).toContain(`schemas/${place}`);
  }
  expect(stderr).not.toMatch(/Scopes|Code|Flag/);
});

test('a flaw whose meaning is plain is read as it is meant', () => {
  const { stderr } = expectTypes(
    '3.0.3',
    [
      ['Id', { type: 'int' }],
      ['Flag', { type: 'Boolean', nullable: 'true' }],
      ['Any', { type: 'any' }],
      ['Upload', { type: 'file' }],
      ['Raw', { ...string, contentEncoding: 'binary' }],
      ['Old', { ...ref('Id'), 'x-nullable': true }],
      ['OldEnum', { enum: ['a'], 'x-nullable': true }],
      [
        'Marked',
        {
          properties: {
            a: { ...string, required: true },
            b: { ...ref('Id'), required: true },
            c: { ...string, required: false },
          },
        },
      ],
      ['Short', { properties: { a: 'string', b: 'Id' }, required: 'a' }],
      ['Indented', { properties: { a: string, required: ['a'] } }],
      ['Dashed', { properties: [{ a: string }, { b: number }] }],
      [
        'Linked',
        {
          properties: { $ref: '#/components/schemas/Indented/properties' },
        },
      ],
      ['NamedRef', object({ $ref: string })],
      ['Ids', array([ref('Id')])],
      ['Unlisted', { allOf: ref('Id') }],
      ['Limited', { ...array(string), minItems: '1', maxItems: -1 }],
    ],
    `same<api.Id, number>();
     same<api.Flag, boolean | null>();
     same<api.Any, unknown>();
     same<api.Upload, Blob>();
     same<api.Raw, Blob>();
     same<api.Old, number | null>();
     same<api.OldEnum, 'a' | null>();
     same<api.Marked, { a: string; b: number; c?: string }>();
     same<api.Short, { a: string; b?: number }>();
     same<api.Indented, { a: string }>();
     same<Required<api.Dashed>, { a: string; b: number }>();
     same<api.Linked, { a: string }>();
     same<api.NamedRef, { $ref: string }>();
     same<api.Ids, number[]>();
     same<api.Unlisted, number>();
     same<api.Limited, string[]>();`,
  );
  expect(stderr).not.toContain('warning');
});

test('what is unusable is unknown or ignored, with a warning', () => {
  const output = expectTypes(
    '3.1.0',
    [
      ['Gone', ref('Missing')],
      ['Away', { $ref: 'missing.yaml' }],
      ['Prose', 'Some words.'],
      ['List', [string, number]],
      ['Holder', object({ a: 7, b: ref('Lost') })],
      ['Items', { ...string, items: number }],
      ['Nameless', { oneOf: [string, number], discriminator: {} }],
    ],
    `same<[api.Gone, api.Away, api.Prose, api.List], [unknown, unknown, unknown, unknown]>();
     same<api.Holder, { a: unknown; b: unknown }>();
     same<api.Items, string>();
     same<api.Nameless, string | number>();`,
  );
  expect(output.list('models')).toHaveLength(7);
  for (const place of ['Gone', 'Prose', 'Items/items', 'Nameless']) {
    expect(output.stderr).toContain(`schemas/${place}`);
  }
});

test('a type beside a combination narrows it, and null is kept', () => {
  const box = object({ a: string });
  const { stderr } = expectTypes(
    '3.1.0',
    [
      ['Base', { type: 'object', additionalProperties: string }],
      ['Box', box],
      ['Either', { type: ['string', 'number'] }],
      ['Shape', { oneOf: [ref('Box'), string, array(string)] }],
      ['Typed', { ...string, oneOf: [string, number] }],
      ['RefString', { ...ref('Either'), ...string }],
      ['AllString', { allOf: [ref('Either')], ...string }],
      ['RefObject', { ...ref('Shape'), type: 'object' }],
      [
        'Tree',
        { oneOf: [ref('Box'), array({ ...ref('Tree'), type: 'object' })] },
        ['[{ a: "" }]'],
      ],
      ['Mistyped', { type: 'object', allOf: [ref('Either')] }],
      ['Loose', { type: ['string', 'null'], anyOf: [{ maxLength: 3 }] }],
      ['NullOr', { type: ['string', 'null'], oneOf: [string] }],
      ['NullIdiom', { allOf: [ref('Base'), { nullable: true }] }],
      [
        'NullTyped',
        { allOf: [ref('Box'), { type: 'object', nullable: true }] },
      ],
      ['NullMember', { anyOf: [ref('Box'), { nullable: true }] }],
      ['Unquoted', { anyOf: [ref('Box'), { type: null }] }],
      [
        'Heir',
        { allOf: [ref('Base'), optional({ n: integer })] },
        ['{ x: "" }'],
        ['{ x: 1 }', '{ n: "" }'],
      ],
      [
        'Rest',
        { ...box, unevaluatedProperties: number },
        ['{ a: "", x: 1 }'],
        ['{ a: "", x: true }'],
      ],
      [
        'SharedRest',
        { allOf: [ref('Box')], unevaluatedProperties: number },
        ['{ a: "", x: 1 }'],
        ['{ x: 1 }'],
      ],
      ['Tuple', { items: [string], minItems: 1, additionalItems: number }],
    ],
    `same<api.Typed, string>();
     same<api.RefString, string>();
     same<api.AllString, string>();
     same<api.RefObject, api.Box>();
     same<api.Mistyped, api.Either>();
     same<api.Loose, string | null>();
     same<api.NullOr, string | null>();
     same<api.NullIdiom, api.Base | null>();
     same<api.NullTyped, api.Box | null>();
     same<api.NullMember, api.Box | null>();
     same<api.Unquoted, api.Box | null>();
     same<api.Tuple, [string, ...number[]]>();`,
  );
  expect(stderr).toContain('Typed/oneOf/1');
  expect(stderr).toContain('schemas/Mistyped');
});

test('a tag comes from an extension or its own schema, and may be optional', () => {
  const union = (names, more) => ({
    oneOf: names.map(ref),
    discriminator: { propertyName: 'type', ...more },
  });
  const maybe = (value) => ({ anyOf: [{ enum: [value] }, { type: 'null' }] });
  expectTypes(
    '3.1.0',
    [
      ['Pet', { ...object({ kind: string }), discriminator: 'kind' }],
      ['CatPet', extend('Pet', {}, { 'x-ms-discriminator-value': 'cat' })],
      ['DogPet', extend('Pet', {}, { 'x-discriminator-value': 'dog' })],
      ['EelPet', extend('Pet')],
      ['Puss', ref('CatPet')],
      [
        'Indoor',
        { oneOf: [ref('Puss')], discriminator: 'kind' },
        ['{ kind: "cat" }'],
      ],
      ['Easy', object({ role: string, type: { enum: ['message'] } }, ['role'])],
      ['Ref', object({ id: string, type: maybe('item') }, ['id'])],
      ['Plain', object({ text: string, type: string }, ['text'])],
      ['Counted', object({ type: integer })],
      ['Nested', { oneOf: [object({ type: { const: 'in' } })] }],
      [
        'Input',
        union(['Easy', 'Ref', 'Plain', 'Counted', 'Nested'], {
          mapping: { nested: 'Nested', gone: 'Gone' },
        }),
        [
          '{ role: "" }',
          '{ id: "" }',
          '{ id: "", type: "item" }',
          '{ id: "", type: null }',
          '{ text: "" }',
          '{ text: "", type: "Plain" }',
          '{ type: 1 }',
          '{ type: "in" }',
        ],
        ['{ id: "", type: "Ref" }', '{ text: "", type: "other" }'],
      ],
      [
        'Open',
        union(['Easy'], { defaultMapping: 'Plain' }),
        ['{ role: "", type: "message" }', '{ text: "", type: "new" }'],
        ['{ role: "" }'],
      ],
      [
        'Note',
        {
          ...optional({ type: string }),
          discriminator: { propertyName: 'type', defaultMapping: 'Note' },
        },
        ['{}', '{ type: "new" }', '{ type: "Memo", to: "" }'],
      ],
      ['Memo', extend('Note', { to: string }), [], ['{ to: "" }']],
    ],
    `same<api.CatPet['kind'], 'cat'>();
     same<api.Pet['kind'], 'cat' | 'dog' | 'EelPet'>();`,
  );
});

test('YAML that is meant as text keeps its text', () => {
  const output = run({
    'api.yaml': `
      openapi: 3.1.0
      info: { title: Test, version: '1' }
      components:
        schemas:
          Code: { type: string, enum: [01, 1.10, 1e3, TRUE, NULL, yes, 2020-01-01] }
          Count: { type: number, enum: [010, 1.10, .inf, 9007199254740993] }
          Fixed: { type: string, const: 1.0 }
          Keys: { properties: { 007: { type: string } }, required: [007] }
          Merged: { <<: { type: string, const: 02 } }`,
  });
  const errors = output.check(`
    same<api.Code, '01' | '1.10' | '1e3' | 'TRUE' | 'NULL' | 'yes' | '2020-01-01'>();
    same<api.Count, 10 | 1.1 | 9007199254740992>();
    same<api.Fixed, '1.0'>();
    same<api.Keys, { '007': string }>();
    same<api.Merged, '02'>();`);
  expect(errors).toEqual([]);
});
