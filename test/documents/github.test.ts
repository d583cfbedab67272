import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'prettier';
import { beforeAll, expect, test } from 'vitest';
import {
  compile,
  createFolder,
  generate,
  githubDescription as spec,
} from './client';
import { createValidator, listExamples } from './response-examples';

const folder = createFolder();
const filesIn = (name) =>
  readdirSync(join(folder, 'out', name)).map((file) => ({
    file,
    text: readFileSync(join(folder, 'out', name, file), 'utf8'),
  }));

beforeAll(() => generate(spec, join(folder, 'out')));

test('every schema and every operation gets a file', () => {
  expect(filesIn('models')).toHaveLength(994);
  expect(filesIn('operations')).toHaveLength(1234);
});

test('the client passes tsc --strict', async () => {
  expect(await compile(folder, ['out'])).toMatchObject({
    failed: false,
    stdout: '',
  });
});

test.each(['models', 'operations'])(
  'Prettier changes nothing in 99 of 100 %s',
  async (name) => {
    const files = filesIn(name);
    const changed = [];
    for (const { file, text } of files) {
      const options = { parser: 'typescript', singleQuote: true };
      if (!(await check(text, options))) changed.push(file);
    }
    console.log(
      `Prettier would change ${changed.length} of ${files.length} ${name}.`,
    );
    expect(
      changed.length / files.length,
      changed.join(' '),
    ).toBeLessThanOrEqual(0.01);
  },
);

test('the types take the response examples that fit their schemas, and no others', async () => {
  const document = JSON.parse(readFileSync(spec, 'utf8'));
  const examples = listExamples(document);
  const results = new Map(
    filesIn('operations').map(({ text }) => [
      [...text.matchAll(/^ \* `([A-Z]+ \/\S*)`$/gm)].at(-1)[1],
      /: Promise<\s*(\w+)/.exec(text)[1],
    ]),
  );
  // JSON is also a type. Unlike a literal value, it may have keys beyond those
  // that are described, as a response may.
  const lines = examples.map(({ route, status, value }, index) => {
    const type = `Extract<api.${results.get(route)}, { status: ${status} }>['data']`;
    return `export const e${index}: ${type} = given<${JSON.stringify(value)}>();`;
  });
  const source = [
    ...lines.map((line) => line.replace(/[\u2028\u2029]/g, ' ')),
    "import type * as api from './out/index.js';",
    'declare function given<T>(): T;',
  ];
  writeFileSync(join(folder, 'examples.ts'), source.join('\n'));

  const { stdout } = await compile(folder, ['examples.ts']);
  const refused = new Set(
    [...stdout.matchAll(/^examples\.ts\((\d+)/gm)].map(
      ([, line]) => examples[line - 1],
    ),
  );
  const fits = createValidator(document);
  const disputed = { refusedThoughValid: [], takenThoughInvalid: [] };
  for (const example of examples) {
    const isValid = fits(example.schema, example.value);
    if (isValid && refused.has(example))
      disputed.refusedThoughValid.push(example.label);
    if (!isValid && !refused.has(example))
      disputed.takenThoughInvalid.push(example.label);
  }
  expect({
    examples: examples.length,
    refused: refused.size,
    ...disputed,
  }).toEqual({
    examples: 1046,
    refused: 201,
    refusedThoughValid: [],
    takenThoughInvalid: [],
  });
});
