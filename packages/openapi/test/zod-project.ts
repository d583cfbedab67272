import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { createProject, document, runIn } from './project';

/** Generates `zod/` for some schemas. */
export function generateZod(schemas, options = '') {
  const files = { 'api.json': document({ schemas, paths: {} }) };
  const out = runIn(createProject(files, `{ zod: true, ${options} }`));
  expect(out.status, out.stderr).toBe(0);
  const names = out
    .list('zod')
    .filter((file) => file.endsWith('Schema.ts'))
    .flatMap((file) =>
      out.read(`zod/${file}`).match(/(?<=^export const )\w+(?=Schema)/gm),
    );
  // Each inferred type and its model's must be assignable to each other.
  const usage = [
    "import type * as z from 'zod';",
    "import * as zod from './out/zod/index.js';",
    ...names.flatMap((name) => [
      `export const to${name} = (v: z.infer<typeof zod.${name}Schema>): api.${name} => v;`,
      `export const from${name} = (v: api.${name}): z.infer<typeof zod.${name}Schema> => v;`,
    ]),
  ].join('\n');
  const urlOf = (file) =>
    pathToFileURL(join(out.folder, 'dist/out/zod', file)).href;
  return {
    ...out,
    urlOf,
    /** The compiler's complaints. It writes the JavaScript too. */
    compile: (more = '', options = {}) =>
      out.check(`${usage}\n${more}`, { noEmit: false, ...options }),
    load: () => import(urlOf('index.js')),
  };
}

/** Ajv's verdict on a value of one of these schemas. */
export function createJudge(schemas) {
  const ajv = new Ajv({
    strict: false,
    logger: false,
    multipleOfPrecision: 9,
    ownProperties: true,
  });
  addFormats(ajv);
  ajv.addSchema({ components: { schemas } }, 'api');
  return (name, value) =>
    ajv.validate(`api#/components/schemas/${name}`, value);
}
