import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { copyExample } from '../../../packages/cli/test/example';

const ROUTES = 'src/routes.tsx';
const hasChromium = spawnSync('chromium', ['--version']).status === 0;

const copy = () => copyExample(new URL('..', import.meta.url));

const addPage = (project) =>
  project.write({
    'pages.yaml': `${project.read('pages.yaml')}\nprices: { title: "Prices < 5", text: "Don't {pay} &amp; go" }\n`,
  });

test('the routes follow the list of pages, and the rest of the file stays', () => {
  const project = copy();
  expect(project.run(['generate', '--check']).status).toBe(0);
  const listed = project.read('pages.yaml');
  const mine = project
    .read(ROUTES)
    .replace('\n];', "\n  { path: '/mine' }, // By hand.\n];");
  project.write({ [ROUTES]: mine });

  addPage(project);
  project.script('generate:build');
  expect(project.read(ROUTES)).toContain(
    "{ path: '/prices', Component: PricesPage }",
  );
  expect(Object.values(project.tree('dist')).join()).toContain('Prices < 5');

  project.write({ 'pages.yaml': listed });
  project.script('generate');
  expect(project.read(ROUTES)).toBe(mine);
  expect(project.exists('src/pages/PricesPage.tsx')).toBe(false);
});

test('a new component compiles, is exported, and passes its own test', () => {
  const project = copy();
  const args = ['new', 'component', '--name', 'Badge', '--text', '<b> "&" {x}'];
  expect(project.run(args)).toMatchObject({ status: 0, stderr: '' });
  project.write({ 'src/use.ts': "export { Badge } from './components';\n" });
  project.script('check');
  project.script('test:Badge');

  const before = project.tree('.');
  expect(project.run(args).status).toBe(1);
  expect(project.tree('.')).toEqual(before);
});

test.skipIf(!hasChromium)('a generated route opens in Chromium', async () => {
  const project = copy();
  addPage(project);
  project.script('generate:build');
  const server = await preview({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());

  const { stdout } = await promisify(execFile)('chromium', [
    '--headless',
    // Chromium has no sandbox for root, which a container runs as.
    '--no-sandbox',
    '--no-proxy-server',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    `--user-data-dir=${project.path('../profile')}`,
    '--virtual-time-budget=5000',
    '--dump-dom',
    `${server.resolvedUrls.local[0]}prices`,
  ]);
  expect(stdout).toContain(
    "<h1>Prices &lt; 5</h1><p>Don't {pay} &amp;amp; go</p>",
  );
});
