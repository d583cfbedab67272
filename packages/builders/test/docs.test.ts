import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as t from '../src';
import { parse, typeErrors } from './support/compiler';
import { awkwardText, runs, timeout } from './support/texts';

const Job = t.interfaceBuilder('Job');

it('prints paragraphs, then tags', () => {
  const documented = Job.addDoc({
    text: 'Runs.\r\n\r\n  Indented. ',
    tags: { deprecated: true, internal: false, see: ['a', 'b'] },
  }).addDoc('Added.');
  expect(String(documented).split('\n')).toEqual([
    '/**',
    ' * Runs.',
    ' *',
    ' *   Indented.',
    ' *',
    ' * Added.',
    ' *',
    ' * @deprecated',
    ' * @see a',
    ' * @see b',
    ' */',
    'interface Job {}',
  ]);
});

it.each([
  undefined,
  null,
  '',
  ' \n',
  {},
  { text: null, tags: { since: null } },
])('prints no comment for %j', (doc) =>
  expect(String(Job.addDoc(doc))).toBe('interface Job {}'),
);

it('holds text with the end of a comment in one comment', () => {
  const [{ jsDoc }] = parse(String(Job.addDoc('Scans shelves/*/bins nightly')));
  expect(jsDoc.map(({ comment }) => comment)).toEqual([
    'Scans shelves/*\\/bins nightly',
  ]);
});

it('lets no text silence the compiler', () => {
  const wrong = t.variableBuilder('a').setType(t.stringType()).setAssignment(1);
  expect(typeErrors(wrong.addDoc('@ts-ignore'))).toHaveLength(1);
  expect(String(wrong.addDoc('A.\n /@jsx h, not @jsx'))).toContain(
    '/\\@jsx h, not @jsx',
  );
  expect(typeErrors('/** @ts-ignore */', wrong)).toHaveLength(0);
});

it('puts the comment of an overloaded function where editors look, on the first overload', () => {
  const f = t
    .functionBuilder('f')
    .addDoc('Runs.')
    .addOverload(t.functionType({}, t.voidType()));
  expect(String(f)).toBe('/** Runs. */\nfunction f(): void;\nfunction f() {}');
});

it(
  'lets no text out of its comment',
  () => {
    fc.assert(
      fc.property(awkwardText, awkwardText, (text, see) => {
        const printed = String(Job.addDoc({ text, tags: { see } }));
        expect(printed.slice(printed.indexOf('*/'))).toBe(
          '*/\ninterface Job {}',
        );
      }),
      runs(300),
    );
  },
  timeout,
);

it('lets stripInternal see the tag, but not the same word in text', () => {
  const emitted = (doc) =>
    ts.transpileDeclaration(String(Job.markExport().addDoc(doc)), {
      compilerOptions: { stripInternal: true },
    }).outputText;
  expect(emitted('Once marked @internal.')).toContain('interface Job');
  expect(emitted({ tags: { see: '@internal' } })).toContain('interface Job');
  expect(emitted({ tags: { internal: true } })).not.toContain('Job');
});
