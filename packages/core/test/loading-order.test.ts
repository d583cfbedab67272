import * as t from '@tscgen/builders';
import { describe, expect, it } from 'vitest';
import { defineDir, defineFile, defineIndex } from '../src';
import { contents, evaluate, failure, file } from './trees';

const constant = (name, value) =>
  t.variableBuilder(name).markExport().setAssignment(value);
const later = (value) =>
  t.arrowFunction([], value).setReturnType(t.unknownType());

describe('values in one file', () => {
  it('follow the values that they read, and else keep their order', async () => {
    const a = file(
      ['team', 'Child', 'other', 'player', 'Base', 'bare'],
      (self) => ({
        team: constant('team', {
          player: self.ref('player'),
          bare: t.identifier('bare'),
        }),
        Child: t.classBuilder('Child').extends(self.ref('Base')),
        other: constant('other', 0),
        player: constant('player', { team: later(self.ref('team')) }),
        Base: t.classBuilder('Base'),
        bare: constant('bare', 1),
      }),
    );
    const text = (await contents({ 'a.ts': a }))['a.ts'];
    expect(text.match(/(?<=const |class )\w+/g)).toEqual([
      'other',
      'player',
      'Base',
      'Child',
      'bare',
      'team',
    ]);
    expect(await evaluate({ 'a.ts': a }, 'a.js', 'm.player.team().bare')).toBe(
      '1',
    );
  });

  it('may form a chain of any length', async () => {
    const chain = Array.from({ length: 20_000 }, (_, n) =>
      constant(`v${n}`, n === 19_999 ? 7 : t.identifier(`v${n + 1}`)),
    );
    const text = (await contents({ 'a.ts': defineFile(chain) }))['a.ts'];
    expect(new Function(`${text.replaceAll('export ', '')} return v0;`)()).toBe(
      7,
    );
  });

  it('are named when they read each other', async () => {
    const a = file(['start', 'teamShape', 'playerShape'], (self) => ({
      start: constant('start', self.ref('teamShape')),
      teamShape: constant('teamShape', [self.ref('playerShape')]),
      playerShape: constant('playerShape', [self.ref('teamShape')]),
    }));
    expect(await failure({ 'a.ts': a })).toMatchObject({
      code: 'load-cycle',
      details: ['teamShape reads playerShape reads teamShape', '→ a.ts'],
    });
  });
});

describe('values in two files', () => {
  const pair = (wrap) => {
    const team = file(['it'], () => ({
      it: constant('team', { size: 1, player: player.ref('it') }),
    }));
    const player = file(['it'], () => ({
      it: constant('player', { team: wrap(team.ref('it')) }),
    }));
    return { 'team.ts': team, 'player.ts': player, 'index.ts': defineIndex() };
  };

  it('are named when they read each other', async () => {
    expect((await failure(pair((value) => value))).details).toEqual([
      'player.ts reads team of team.ts',
      'team.ts reads player of player.ts',
    ]);
  });

  it('load through the index when one read is deferred', async () => {
    expect(
      await evaluate(pair(later), 'index.js', 'm.player.team().size'),
    ).toBe('1');
  });
});

describe('an index', () => {
  const exporting = (name) => defineFile(constant(name, name));

  it('re-exports the modules in its folder and below', async () => {
    const tree = {
      'outside.ts': exporting('outside'),
      api: defineDir({
        'index.ts': defineIndex({
          filter: (path) => !path.startsWith('inner/'),
        }),
        'a.ts': exporting('a'),
        'again.ts': defineFile(t.exportBuilder('./a.js').addNamed('a')),
        'text.mts': defineFile('export const text = 1;'),
        'script.ts': defineFile('const script = 1;'),
        'private.ts': defineFile(t.variableBuilder('a').setAssignment(1)),
        'global.d.ts': defineFile('export {};'),
        'notes.md': defineFile('export'),
        'inner/a.ts': exporting('a'),
        'deep/b.ts': exporting('b'),
        'deep/index.ts': defineIndex(),
        'empty/index.ts': defineIndex(),
      }),
      'api2/c.ts': exporting('c'),
    };
    expect((await contents(tree))['api/index.ts']).toMatchInlineSnapshot(`
      "export * from './a';
      export * from './again';
      export * from './deep/b';
      export * from './text.mjs';
      "
    `);
    expect(await evaluate(tree, 'api/index.js', 'Object.keys(m)')).toBe(
      '["a","b","text"]',
    );
  });

  it('names both files that export one name', async () => {
    const error = await failure({
      'index.ts': defineIndex(),
      'a.ts': exporting('x'),
      'b/c.ts': exporting('x'),
    });
    expect(error.message).toMatch(/the name 'x'.*a\.ts.*b\/c\.ts/s);
  });
});
