import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { runs, timeout } from './support/texts';
import { trees } from './support/trees';

it('leaves a builder as it was when a method is called', () => {
  const base = t.interfaceBuilder('A');
  const named = base.addBody({ name: t.stringType() });
  base.markExport().addGeneric('T').extends('B').addDoc('Other.');
  expect(String(base)).toBe('interface A {}');
  expect(String(named)).toBe('interface A {\n  name: string;\n}');
});

it('keeps no hold on what it was given', () => {
  const body = { id: t.stringType() };
  const data = { list: [1], at: new Date(0) };
  const attributes = { type: 'json' };
  const nodes = [
    t.objectType(body),
    t.value(data),
    t.join(data.list, ', '),
    t.importBuilder('m').setAttributes(attributes),
  ];
  const before = nodes.map(String);
  body.id = t.numberType();
  data.list.push(2);
  data.at.setTime(1);
  attributes.type = 'css';
  expect(nodes.map(String)).toEqual(before);
});

function thawedParts(part, path) {
  if (typeof part !== 'object' || part === null) return [];
  if (!Object.isFrozen(part)) return [path];
  return Object.entries(part).flatMap(([key, inner]) =>
    thawedParts(inner, `${path}.${key}`),
  );
}

it(
  'freezes every part of a tree',
  () => {
    fc.assert(
      fc.property(trees().topLevel, (statement) => {
        expect(thawedParts(statement, statement.kind)).toEqual([]);
      }),
      runs(300),
    );
  },
  timeout,
);
