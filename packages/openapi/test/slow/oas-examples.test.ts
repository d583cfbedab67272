import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { generateEach } from '../mount';

const root = fileURLToPath(
  new URL('../../node_modules/@readme/oas-examples', import.meta.url),
);
const OPTIONS = {
  zod: true,
  query: true,
  mocks: true,
  dates: true,
  int64: true,
};

function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => join(folder, file));
}

test.each(['2.0', '3.0', '3.1'])(
  'with every option on, each example of version %s compiles',
  async (version) => {
    const specs = filesIn(join(root, version), /\.(json|yaml)$/);
    expect(specs.length).toBeGreaterThan(10);
    const clients = specs.map((spec) => [
      spec.slice(root.length + 1).replace(/\W/g, '-'),
      JSON.stringify({ spec, ...OPTIONS }),
    ]);
    const output = await generateEach(Object.fromEntries(clients));
    expect(output.status, output.stderr).toBe(0);

    // JSON and YAML mostly give the same client, which is compiled once.
    const out = join(output.folder, 'out');
    const codeOf = (name) =>
      filesIn(join(out, name), /\.ts$/)
        .map((file) => readFileSync(file, 'utf8'))
        .join();
    const distinct = new Map(clients.map(([name]) => [codeOf(name), name]));
    const imports = [...distinct.values()].flatMap((name) =>
      ['.', 'zod', 'query', 'mocks'].map(
        (part) => `import './out/${name}/${part}/index.js';`,
      ),
    );
    const first = `export * from './${clients[0][0]}/index.js';`;
    writeFileSync(join(out, 'index.ts'), first);
    const options = { noUncheckedSideEffectImports: true };
    expect(output.check(imports.join('\n'), options)).toEqual([]);
  },
  600_000,
);
