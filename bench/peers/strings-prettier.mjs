import { format } from 'prettier';
import { modelText, models, writeAll } from './workload.mjs';

const texts = [];
for (const m of models)
  texts.push(
    await format(modelText(m), { parser: 'typescript', singleQuote: true }),
  );
writeAll(texts);
