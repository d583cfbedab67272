// The "models-N" workload: N interface files that import each other, and an index.
// Every peer script is run as: node <script> <N> <outDir>
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const count = Number(process.argv[2]);
export const outDir = process.argv[3];

export const models = Array.from({ length: count }, (_, i) => ({
  name: `M${i}`,
  doc: `Model number ${i}.`,
  parent: `M${(i * 7 + 1) % count}`,
  child: `M${(i * 13 + 5) % count}`,
  owner: `M${(i * 31 + 11) % count}`,
}));

export const importsOf = (m) =>
  [...new Set([m.parent, m.child, m.owner])]
    .filter((name) => name !== m.name)
    .sort();

export const indexText = () =>
  models.map((m) => `export * from './models/${m.name}';\n`).join('');

export const modelText = (m) => `${importsOf(m)
  .map((n) => `import type { ${n} } from './${n}';\n`)
  .join('')}
/** ${m.doc} */
export interface ${m.name} {
  id: string;
  name?: string;
  count: number;
  active: boolean;
  tags: string[];
  status: 'draft' | 'live' | 'gone';
  'content-type': string;
  meta: { created: string; version: number };
  score: number | null;
  parent?: ${m.parent};
  children: ${m.child}[];
  owner: ${m.owner};
}
`;

export function writeAll(texts) {
  mkdirSync(join(outDir, 'models'), { recursive: true });
  models.forEach((m, i) =>
    writeFileSync(join(outDir, 'models', `${m.name}.ts`), texts[i]),
  );
  writeFileSync(join(outDir, 'index.ts'), indexText());
}
