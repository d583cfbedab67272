// Reading one large YAML file of small rows.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { compare, here, scratch } from './measure.mjs';

const ROUNDS = 5;

const row = (id) =>
  `- id: ${id}\n  name: Row ${id}\n  tags: [a, b]\n  price: ${id % 100}.5\n  ok: true\n`;

const byLoad = (name) =>
  `require('${name}').load(fs.readFileSync(file, 'utf8'))`;

const READERS = {
  tscgen: "require('../packages/core/dist/index.cjs').readData(file)",
  'js-yaml 4': byLoad('js-yaml-4'),
  'js-yaml 5': byLoad('js-yaml'),
};

export function yaml(count) {
  const file = join(scratch, 'rows.yaml');
  const rows = Array.from({ length: count }, (_, id) => row(id));
  fs.writeFileSync(file, rows.join(''));
  const id = count - 1;
  const price = (id % 100) + 0.5;
  const last = { id, name: `Row ${id}`, tags: ['a', 'b'], price, ok: true };
  const sides = Object.entries(READERS).map(([name, read]) => {
    const script = `
      const file = process.argv[1];
      const rows = ${read};
      assert.equal(rows.length, ${count});
      assert.deepStrictEqual(rows.at(-1), ${JSON.stringify(last)});`;
    return { name, cwd: here('.'), args: ['--eval', script, file] };
  });
  return compare(sides, ROUNDS);
}
