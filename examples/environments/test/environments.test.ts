import { expect, test } from 'vitest';
import { copyExample } from '../../../packages/cli/test/example';

const example = new URL('..', import.meta.url);

test('the script writes the folder once for each environment', () => {
  const project = copyExample(example);
  project.script('start');
  const production = project.tree('out/deploy/production');
  const staging = project.tree('out/deploy/staging');

  expect(Object.keys(staging)).toEqual(Object.keys(production));
  expect(staging['NOTICE.txt']).toBe(project.read('service/NOTICE.txt'));
  expect(JSON.parse(staging['app.json'])).toEqual({
    url: 'https://staging.example.com',
    logLevel: 'debug',
  });
  expect(JSON.parse(production['app.json']).logLevel).toBe('warn');
  expect(staging['compose.yaml']).toContain('\n      replicas: 1\n');
  expect(production['compose.yaml']).toContain('\n      replicas: 4\n');
  expect(production['database.ini']).toBe(
    '[database]\nhost = db.example.com\nname = app_production\n\n[pool]\nsize = 20\n',
  );
});

test('the command makes the same files, which compile', () => {
  const project = copyExample(example);
  project.script('start');
  const scripted = project.tree();
  project.write({ out: null });

  project.script('generate:build');
  expect(project.tree()).toEqual(scripted);
  expect(project.read('dist/deploy/staging/settings.d.ts')).toContain(
    'readonly replicas: 1;',
  );
  project.script('check');
});
