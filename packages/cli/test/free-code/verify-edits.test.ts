import * as t from '@tscgen/builders';
import { defineDir, defineEdit, edit } from '@tscgen/core';
import { materializeWithEdits } from '@tscgen/core/internal';
import { expect, it } from 'vitest';
import { verifyEdits } from '../../src/verify/verify-edits';

const { code, raw } = t;

async function check(one, text = undefined) {
  const tree = defineDir({ 'app.tsx': defineEdit([one]) });
  verifyEdits((await materializeWithEdits(tree)).edits, () => text);
}

const IN_JSX = `export const menu = <ul>
  {/* tscgen:begin items */}
  {/* tscgen:end items */}
</ul>;
`;

it.each([
  [edit.addToList('a', code`<p title="${'"'}">${'{a}'}</p>`, code`...rest`)],
  [
    edit.addMember(
      'a',
      code`b: ${'c'},`,
      code`B = ${'c'}`,
      code`b?(): ${'c'};`,
    ),
  ],
  [edit.addMember('a', code`b() { return super.b(this.#c, ${'d'}); }`)],
  [edit.addStatement(code`export { b }; // ${'c'}`)],
  [edit.region('a', code`case ${'b'}: return await c;`)],
  [edit.region('items', [code`<li>${'<'}</li>`, code`<li />`])],
  [edit.region('items', [code`<li>${'<'}</li>`, code`<li />`]), IN_JSX],
])('passes sound code (%#)', async (one, text = undefined) => {
  await expect(check(one, text)).resolves.toBeUndefined();
});

it("refuses code that doesn't parse, and shows it", async () => {
  await expect(
    check(edit.addToList('a', code`{ b: + }`)),
  ).rejects.toMatchObject({
    code: 'invalid-syntax',
    details: ['→ an edit of app.tsx', '  { b: + }', '         ^'],
  });
});

it('refuses data that other text has drawn into a string', async () => {
  const item = code`${raw('`')}${'${run()}'}${raw('`')}`;
  await expect(check(edit.addToList('a', item))).rejects.toMatchObject({
    code: 'unsafe-splice',
  });
});

it('refuses data that was written for code, where the region lies in JSX', async () => {
  const region = edit.region('items', code`label(${'{run()}'})`);
  await check(region);
  await expect(check(region, IN_JSX)).rejects.toMatchObject({
    code: 'unsafe-splice',
  });
});

it('refuses a key with a value for a class, where it would be a type', async () => {
  const entry = edit.addMember('Server', { port: 80 });
  await check(entry, 'const Server = {};');
  await check(
    edit.addMember('Server', { port: t.numberType() }),
    'class Server {}',
  );
  await expect(check(entry, 'class Server {}')).rejects.toThrow(
    /is a class[^]*fieldBuilder/,
  );
});
