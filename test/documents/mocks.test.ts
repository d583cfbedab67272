import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  judgeFakes,
  judgeHandlers,
} from '../../packages/openapi/test/judge-mocks';
import { importSources } from '../../packages/openapi/test/mocks';
import { createProject, runIn } from '../../packages/openapi/test/project';
import { githubDescription as spec } from './client';

const document = JSON.parse(readFileSync(spec, 'utf8'));

describe.each([false, true])('with dates and int64 set to %s', (isOn) => {
  const added = { mocks: true, zod: true, query: true };
  const options = { spec, ...added, dates: isOn, int64: isOn };
  let output, api;
  beforeAll(async () => {
    output = runIn(createProject({}, JSON.stringify(options)));
    expect(output.status, output.stderr).toBe(0);
    api = await importSources(output, ['mocks/index', 'zod/index']);
  });

  test.runIf(isOn)('all of the output compiles under strict', () => {
    const imports = Object.keys(added).map(
      (folder) => `import './out/${folder}/index.js';`,
    );
    expect(output.check(imports.join('\n'))).toEqual([]);
  });

  test('the fakes of every model pass Ajv and Zod', () => {
    const { count, faults } = judgeFakes(document, api, 3, options);
    expect(faults).toEqual([]);
    expect(count).toBeGreaterThanOrEqual(3 * 994);
  });

  test('every operation is answered, with a body that passes Ajv', async () => {
    expect(await judgeHandlers(document, api)).toEqual({
      count: 1234,
      bodies: 929,
      faults: [],
    });
  });
});
