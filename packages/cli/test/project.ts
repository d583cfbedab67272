import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const cliDir = fileURLToPath(new URL('..', import.meta.url));
export const bin = path.join(cliDir, 'bin/tscgen.js');

/** Paths to contents. `null` means that the file is absent. */
export type Files = Record<string, string | Uint8Array | null>;

export interface RunOptions {
  /** Relative to the project. */
  cwd?: string;
  /** Over the test's own environment, in which colour is off. */
  env?: Record<string, string | undefined>;
}

/**
 * A project in a temporary folder that goes when the test ends. Unless `files`
 * says otherwise, its `tscgen.yaml` turns `template` into `out`.
 */
export function createProject(files: Files = {}, folder = 'project') {
  const temp = fs.realpathSync.native(
    fs.mkdtempSync(path.join(os.tmpdir(), 'tscgen-')),
  );
  const root = path.join(temp, folder);
  const stops: (() => Promise<unknown>)[] = [];
  onTestFinished(async () => {
    await Promise.all(stops.map((stop) => stop()));
    fs.rmSync(temp, { recursive: true, force: true, maxRetries: 5 });
  });

  const at = (file: string) => path.resolve(root, file);
  const spawnOptions = ({ cwd = '.', env }: RunOptions) => ({
    cwd: at(cwd),
    // NODE_PATH, which pnpm sets, would let a project see our packages.
    env: {
      ...process.env,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      NODE_PATH: undefined,
      ...env,
    },
  });

  const project = {
    root,
    path: at,
    exists: (file: string) => fs.existsSync(at(file)),
    read: (file: string) => fs.readFileSync(at(file), 'utf8'),

    write(changes: Files) {
      for (const [file, content] of Object.entries(changes)) {
        if (content === null) {
          fs.rmSync(at(file), { recursive: true, force: true });
        } else {
          fs.mkdirSync(path.dirname(at(file)), { recursive: true });
          fs.writeFileSync(at(file), content);
        }
      }
    },

    /** The text of each file in a folder, less the generator's bookkeeping. */
    tree: (dir = 'out') => readTree(at(dir)),

    /** Installs `@tscgen/cli` or one of its dependencies, as a link. */
    link(name: string, as = name) {
      const target =
        name === '@tscgen/cli'
          ? cliDir
          : path.join(cliDir, 'node_modules', name);
      const link = at(`node_modules/${as}`);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(fs.realpathSync(target), link, 'junction');
    },

    /** Runs Node with these arguments, to the end. */
    node(args: string[], options: RunOptions = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        ...spawnOptions(options),
        encoding: 'utf8',
        maxBuffer: 1 << 28,
        timeout: 170_000,
      });
      return { status, stdout, stderr, output: stdout + stderr };
    },

    /** Runs the built command, to the end. */
    run: (args = ['generate'], options: RunOptions = {}) =>
      project.node([bin, ...args], options),

    /** Starts the built command. It is killed when the test ends. */
    start(args = ['generate'], options: RunOptions = {}) {
      const child = spawn(
        process.execPath,
        [bin, ...args],
        spawnOptions(options),
      );
      let output = '';
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding('utf8').on('data', (text) => (output += text));
      }
      const exited = new Promise<number | null>((resolve) =>
        child.on('close', resolve),
      );
      stops.push(() => (child.kill('SIGKILL'), exited));
      return { child, exited, output: () => output };
    },
  };

  fs.mkdirSync(root, { recursive: true });
  project.write({
    'tscgen.yaml': 'projectDir: template\noutDir: out\n',
    ...files,
  });
  return project;
}

export type Project = ReturnType<typeof createProject>;

/**
 * Relative paths to text, without `.tscgen*` files. Empty if there is no folder.
 *
 * A link gives its target and is not entered: those in `node_modules` lead into
 * this checkout, where other packages' tests write at the same time.
 */
export function readTree(dir: string): Record<string, string> {
  if (!fs.existsSync(dir)) return {};
  const tree: [string, string][] = [];
  for (const name of listAll(dir)) {
    if (name.startsWith('.tscgen')) continue;
    const file = path.join(dir, name);
    const stats = fs.lstatSync(file);
    if (stats.isFile()) tree.push([name, fs.readFileSync(file, 'utf8')]);
    if (stats.isSymbolicLink()) tree.push([name, fs.readlinkSync(file)]);
  }
  return Object.fromEntries(tree);
}

/** Every name below a folder, in order. Links are listed, and not entered. */
export function listAll(folder: string, prefix = ''): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => [
      prefix + entry.name,
      ...(entry.isDirectory()
        ? listAll(path.join(folder, entry.name), `${prefix}${entry.name}/`)
        : []),
    ])
    .sort();
}
