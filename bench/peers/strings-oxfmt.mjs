import { format } from 'oxfmt';
import { modelText, models, writeAll } from './workload.mjs';

const results = await Promise.all(
  models.map((m) =>
    format(`${m.name}.ts`, modelText(m), { singleQuote: true }),
  ),
);
writeAll(results.map((result) => result.code));
