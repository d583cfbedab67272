import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { createJudge } from '../../packages/openapi/test/second-opinion';
import { createFolder, githubDescription } from './client';
import { listExamples } from './response-examples';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const document = JSON.parse(readFileSync(githubDescription, 'utf8'));
const examples = listExamples(document);

// Each schema of an example becomes a model, so that it has a Zod schema.
const models = new Map();
for (const { schema } of examples) {
  const key = JSON.stringify(schema);
  if (!models.has(key)) models.set(key, `Example${models.size}`);
  document.components.schemas[models.get(key)] = schema;
}

/** Ways in which we follow the authors' plain meaning, each as a change to a schema. */
const MEANINGS = {
  'nullable allows null, also beside an enum or with no type': (schema) =>
    schema.nullable === true
      ? { anyOf: [{ type: 'null' }, { ...schema, nullable: undefined }] }
      : schema,
};

function verdictsOf(change = (schema) => schema) {
  const rewrite = (data) =>
    JSON.parse(JSON.stringify(data), (_, item) =>
      item?.constructor === Object ? change(item) : item,
    );
  const { schemas } = document.components;
  const judge = createJudge({ components: { schemas: rewrite(schemas) } });
  return ({ schema, value }) => judge(rewrite(schema), value).length === 0;
}

const ajv = verdictsOf();
const explanations = Object.entries(MEANINGS).map(([kind, change]) => ({
  kind,
  fits: verdictsOf(change),
}));

describe.each([
  ['no other option', [], false],
  ['dates and int64', ['--dates', '--int64'], true],
])('with %s', (_, flags, isCompiled) => {
  const folder = createFolder();
  const node = (...args) =>
    promisify(execFile)(process.execPath, args, { cwd: folder });

  beforeAll(async () => {
    symlinkSync(
      at('../node_modules'),
      join(folder, 'node_modules'),
      'junction',
    );
    writeFileSync(join(folder, 'api.json'), JSON.stringify(document));
    const bin = at('../../packages/openapi/bin/tscgen-openapi.js');
    await node(bin, 'api.json', '--out-dir', 'out', '--zod', ...flags);
  });

  test("Zod's verdicts on the response examples equal Ajv's, or are explained", async () => {
    const cases = examples.map(({ schema, value }) => [
      `${models.get(JSON.stringify(schema))}Schema`,
      value,
    ]);
    writeFileSync(join(folder, 'cases.json'), JSON.stringify(cases));
    // What a parse gives must pass again, as it has the form that the client holds.
    writeFileSync(
      join(folder, 'judge.ts'),
      `import { readFileSync } from 'node:fs';
      import * as zod from './out/zod/index.js';
      const cases = JSON.parse(readFileSync('cases.json', 'utf8'));
      const verdicts = cases.map(([name, value]) => {
        const { success, data } = zod[name].safeParse(value);
        if (success) zod[name].parse(data);
        return success;
      });
      console.log(JSON.stringify(verdicts));`,
    );
    const tsx = pathToFileURL(at('../node_modules/tsx/dist/loader.mjs')).href;
    const verdicts = JSON.parse(
      (await node('--import', tsx, 'judge.ts')).stdout,
    );

    const counts = {};
    for (const [index, example] of examples.entries()) {
      const verdict = verdicts[index];
      const kind =
        ajv(example) === verdict
          ? `both ${verdict ? 'accept' : 'refuse'}`
          : (explanations.find(({ fits }) => fits(example) === verdict)?.kind ??
            `unexplained: ${example.label} ${verdict}`);
      counts[kind] = (counts[kind] ?? 0) + 1;
    }
    expect(examples).toHaveLength(1046);
    expect(counts).toEqual({
      'both accept': 818,
      'both refuse': 211,
      'nullable allows null, also beside an enum or with no type': 17,
    });
  });

  // It takes most of a minute, so it runs for the harder case alone.
  if (!isCompiled) return;
  test('each schema infers its model, and has a declaration', async () => {
    const index = readFileSync(join(folder, 'out/zod/index.ts'), 'utf8');
    const names = [...index.matchAll(/\.\/(\w+Schema)\b/g)]
      .map(([, file]) =>
        readFileSync(join(folder, `out/zod/${file}.ts`), 'utf8'),
      )
      .flatMap((text) => text.match(/(?<=^export const )\w+(?=Schema)/gm));
    expect(names.length).toBeGreaterThan(994);
    const lines = names.flatMap((name) => [
      `(v: z.infer<typeof zod.${name}Schema>): api.${name} => v;`,
      `(v: api.${name}): z.infer<typeof zod.${name}Schema> => v;`,
    ]);
    writeFileSync(
      join(folder, 'same.ts'),
      `import type * as z from 'zod';
      import type * as api from './out/index.js';
      import type * as zod from './out/zod/index.js';
      ${lines.join('\n')}`,
    );
    const { stdout } = await node(
      at('../node_modules/typescript/bin/tsc'),
      ...[
        'same.ts',
        '--strict',
        '--exactOptionalPropertyTypes',
        '--skipLibCheck',
      ],
      ...['--module', 'nodenext', '--target', 'es2022', '--types', 'node'],
      ...['--declaration', '--emitDeclarationOnly', '--outDir', 'types'],
    ).catch((error) => ({ stdout: error.stdout || error.message }));
    expect(stdout).toBe('');
  });
});
