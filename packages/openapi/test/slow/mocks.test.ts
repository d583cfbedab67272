import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { judgeFakes, judgeHandlers } from '../judge-mocks';
import { importSources } from '../mocks';
import { generate } from '../project';

const root = fileURLToPath(
  new URL('../../node_modules/@readme/oas-examples', import.meta.url),
);
const files = ['2.0', '3.0', '3.1'].flatMap((version) =>
  readdirSync(join(root, version, 'json'))
    .filter((file) => file.endsWith('.json'))
    .map((file) => `${version}/json/${file}`),
);

// A TreeNode requires a parent, which is a TreeNode, so no JSON value is one.
const endless = expect.stringContaining('at TreeNode/parent/parent/');
const impossible = {
  '3.0/json/circular-request-bodies.json': [endless, endless],
};

test.each(files)(
  'the fakes and the answers for %s fit their schemas',
  async (file) => {
    const document = JSON.parse(readFileSync(join(root, file), 'utf8'));
    const output = generate(
      document,
      '--set',
      'mocks=true',
      '--set',
      'zod=true',
    );
    const api = await importSources(output, ['mocks/index', 'zod/index']);
    const fakes = judgeFakes(document, api, 10);
    const answers = await judgeHandlers(document, api);
    expect([...fakes.faults, ...answers.faults]).toEqual(
      impossible[file] ?? [],
    );
  },
);
