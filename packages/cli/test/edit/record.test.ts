import { expect, it } from 'vitest';
import { isEditRecord } from '../../src/manifest/edit-record';

it.each([
  null,
  'item',
  { kind: 'constructor' },
  { kind: 'item', code: 'a' },
  { kind: 'item', target: 'a', code: 'a', blank: 'code' },
  { kind: 'statement', code: 'a', uses: [['a']] },
  { kind: 'import', from: './a' },
  { kind: 'key', keys: [], value: 1 },
  { kind: 'key', keys: [-1], value: 1 },
  { kind: 'key', keys: ['a'] },
  { kind: 'key', keys: ['a'], value: 1, was: 2 },
  { kind: 'region', name: 'a' },
  { kind: 'text', index: 0, hunks: [{ added: 'a' }] },
])('takes %j for no record', (value) => {
  expect(isEditRecord(value)).toBe(false);
});

it('lets through a field that a later release may add', () => {
  expect(
    isEditRecord({ kind: 'key', keys: ['a', 0], value: null, later: 1 }),
  ).toBe(true);
});
