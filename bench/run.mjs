// `npm run bench -- [suite…]` prints the figures; `--save` puts a full run in the docs.
import * as fs from 'node:fs';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { chart } from './report/chart.mjs';
import { machine, medians, ratios } from './report/tables.mjs';
import { suites } from './suites.mjs';
import { here } from './timing/measure.mjs';

const { values, positionals } = parseArgs({
  options: { save: { type: 'boolean' } },
  allowPositionals: true,
});
const known = Object.keys(suites);
if (positionals.some((name) => values.save || !known.includes(name))) {
  console.error(`Give --save, or any of these suites: ${known.join(', ')}.`);
  process.exit(2);
}

const finished = {};
for (const name of positionals.length > 0 ? positionals : known) {
  console.error(`Timing: ${suites[name].title}`);
  finished[name] = { ...suites[name], results: await suites[name].run() };
}

const all = Object.values(finished);
const figures = await format(
  [machine(), ratios(all), ...all.map(medians)].join('\n\n'),
  { parser: 'markdown' },
);
console.log(`\n${figures}`);

if (values.save) {
  const page = here('../docs/performance.md');
  const between = /(?<=<!-- figures -->\n)[^]*(?=<!-- \/figures -->)/;
  fs.writeFileSync(
    page,
    fs.readFileSync(page, 'utf8').replace(between, () => `\n${figures}\n`),
  );
  fs.writeFileSync(
    here('../docs/performance.svg'),
    chart([finished.models, finished.thousand, finished.github]),
  );
}
