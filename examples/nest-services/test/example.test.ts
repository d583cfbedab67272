import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { copyExample } from '../../../packages/cli/test/example';

const SERVICE = 'out/pets/pets.service.ts';
const STUB = 'throw new NotImplementedException();';

function generated() {
  const project = copyExample(new URL('..', import.meta.url));
  project.script('generate');
  const replace = (
    file: string,
    text: string | RegExp,
    replacement: string,
  ) => {
    const before = project.read(file);
    project.write({ [file]: before.replace(text, replacement) });
    expect(project.read(file)).not.toBe(before);
  };
  return { project, replace };
}

/** Starts the compiled app on a free port of loopback, and gives a function that calls it. */
async function boot(project) {
  const child = spawn(process.execPath, ['dist/main.js'], {
    cwd: project.root,
    env: { ...process.env, PORT: '0', NO_COLOR: '1' },
  });
  const closed = once(child, 'close');
  onTestFinished(async () => void (child.kill(), await closed));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output += text));
  const address = /Listening on (http:\/\/127\.0\.0\.1:\d+)\n/;
  await vi.waitFor(() => expect(output).toMatch(address), 60_000);
  return async (method: string, path: string) => {
    const response = await fetch(address.exec(output)[1] + path, { method });
    return [response.status, await response.json()];
  };
}

test('a method that was filled in by hand runs beside those of a changed schema', async () => {
  const { project, replace } = generated();
  project.write({
    'out/store.ts': `import { Injectable } from '@nestjs/common';

@Injectable()
export class Store {
  readonly pets = [{ id: '1', name: 'Rex', age: 3 }];
}
`,
  });
  replace(
    SERVICE,
    STUB,
    '// Straight from the store.\n    return this.store.pets;',
  );
  replace(
    SERVICE,
    'class PetsService {\n',
    '$&  constructor(private readonly store: Store) {}\n\n',
  );
  replace(
    SERVICE,
    '\n\n@Injectable',
    "\nimport { Store } from '../store.js';$&",
  );
  replace('out/app.module.ts', 'providers: [', '$&Store, ');
  replace(
    'out/app.module.ts',
    '\n\n@Module',
    "\nimport { Store } from './store.js';$&",
  );
  project.script('check');

  replace('schema.yaml', 'Gives every pet.', 'Gives all the pets.');
  replace(
    'schema.yaml',
    '\nowners:',
    '    rename: { route: PUT /:id/name/:new, returns: one }\n$&',
  );
  replace(
    'schema.yaml',
    /$/,
    'vets:\n  model: Vet\n  fields: {}\n  operations: { list: { route: GET / } }\n',
  );
  expect(project.run().stdout).toContain(
    `${SERVICE}  (merged with your edits)`,
  );
  expect(project.read(SERVICE)).toMatch(
    /all the pets[^]*Straight from the store/,
  );

  replace(
    SERVICE,
    /(async rename[^]*)throw .*/,
    '$1return { ...this.store.pets[0], id, name: new_ };',
  );
  project.script('generate:build');
  project.script('check');

  const call = await boot(project);
  expect(await call('GET', '/pets')).toEqual([
    200,
    [{ id: '1', name: 'Rex', age: 3 }],
  ]);
  expect(await call('PUT', '/pets/7/name/Max')).toEqual([
    200,
    { id: '7', name: 'Max', age: 3 },
  ]);
  expect(await call('GET', '/pets/1')).toMatchObject([501, {}]);
  expect(await call('GET', '/vets')).toMatchObject([501, {}]);
});

test('an operation that was filled in does not go without a conflict', () => {
  const { project, replace } = generated();
  replace(SERVICE, STUB, 'return [];');
  replace('schema.yaml', / {4}list:\n(?: {6}.*\n)+/, '');
  const before = project.tree();
  const { status, stderr } = project.run();
  expect(stderr).toMatch(/PetsService\.list[^]*return \[\];/);
  expect(status).toBe(1);
  expect(project.tree()).toEqual(before);
});

test('a mistake in the schema is named', () => {
  const { project, replace } = generated();
  replace('schema.yaml', 'age: number', 'age: int');
  expect(project.run().stderr).toContain('pets.fields.age is "int"');
});
