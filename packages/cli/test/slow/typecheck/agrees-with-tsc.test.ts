import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createFolder } from '../../output/folder';
import { LAYOUTS, type Layout } from './layouts';

function setUp({ files, outDir, links = {} }: Layout, compiler: string) {
  const texts = Object.entries(files).map(([file, content]) => [
    file,
    typeof content === 'string' ? content : JSON.stringify(content),
  ]);
  const folder = createFolder({
    ...Object.fromEntries(texts),
    'template/[path].tpl.ts': null,
    'template/keep.txt': '',
    'tscgen.yaml': `projectDir: template\noutDir: ${outDir}\n`,
  });
  folder.link(compiler, 'typescript');
  for (const [name, target] of Object.entries(links)) {
    const link = folder.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(folder.path(target), link, 'junction');
  }
  return folder;
}

const codesIn = (output: string) =>
  [...new Set(output.match(/(?<=error )TS\d+/g))].sort();

describe.each(['typescript', 'typescript-6', 'typescript-7'])(
  '--typecheck gives the errors of tsc -b, with %s',
  (compiler) => {
    const rows = LAYOUTS.flatMap((layout) =>
      (['good', 'bad'] as const).map((kind) => ({ ...layout, kind })),
    );
    test.each(rows)('$name: $kind code', async (layout) => {
      const folder = setUp(layout, compiler);
      const wanted = { 'a.ts': layout[layout.kind] };
      await folder.sync(wanted);
      const before = folder.snapshot();
      const plan = await folder.sync(wanted, { check: true, typecheck: true });
      expect(folder.snapshot()).toEqual(before);

      const tsc = 'node_modules/typescript/bin/tsc';
      const { status, output } = folder.node([tsc, '-b', layout.build ?? '.']);
      expect(status === 0, output).toBe(layout.kind === 'good');
      const ours = plan.typeErrors.map(({ code }) => `error ${code}`).join();
      expect(codesIn(ours), JSON.stringify(plan.typeErrors)).toEqual(
        codesIn(output),
      );
      expect(plan).toMatchObject({ ok: status === 0, warnings: [] });
    });
  },
);
