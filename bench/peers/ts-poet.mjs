// Automatic imports, and its default formatter.
import { code, imp } from 'ts-poet';
import { models, writeAll } from './workload.mjs';

const ref = (name) => imp(`t:${name}@./models/${name}`);
const fileOf = (m) => code`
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
    parent?: ${ref(m.parent)};
    children: ${ref(m.child)}[];
    owner: ${ref(m.owner)};
  }
`;
writeAll(
  models.map((m) => fileOf(m).toString({ path: `models/${m.name}.ts` })),
);
