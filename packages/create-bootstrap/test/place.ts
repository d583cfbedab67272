import pty from '@lydell/node-pty';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const bin = path.join(
  checkout,
  'packages/create-bootstrap/bin/create-bootstrap.js',
);

interface Options {
  env?: Record<string, string>;
}

/** A working directory that goes when the test ends. */
export function createPlace(files: Record<string, string> = {}) {
  const root = fs.realpathSync.native(
    fs.mkdtempSync(path.join(os.tmpdir(), 'tscgen-')),
  );
  onTestFinished(() =>
    fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 }),
  );
  const at = (file: string) => path.join(root, file);
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
  }

  function settings({ env }: Options = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_|FORCE_COLOR)/i.test(name),
    );
    return {
      cwd: root,
      env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    };
  }

  function start(args: string[], options?: Options) {
    const child = spawn(process.execPath, [bin, ...args], settings(options));
    onTestFinished(() => void child.kill('SIGKILL'));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    }
    const ended = new Promise((done) =>
      child.on('close', (status) => done({ status, output })),
    );
    return { child, ended };
  }

  function startInTerminal(args: string[]) {
    const terminal = pty.spawn(process.execPath, [bin, ...args], {
      ...settings(),
      cols: 200,
    });
    let screen = '';
    let hasEnded = false;
    const output = () => stripVTControlCharacters(screen);
    terminal.onData((text) => (screen += text));
    onTestFinished(() => void (hasEnded || terminal.kill()));
    const ended = new Promise((done) =>
      terminal.onExit(({ exitCode }) => {
        hasEnded = true;
        done({ status: exitCode, output: output() });
      }),
    );
    /** Types once the prompt has shown. */
    async function answer(prompt: string, keys: string) {
      while (!output().includes(prompt)) {
        if (hasEnded) throw new Error(output());
        await new Promise((done) => setTimeout(done, 20));
      }
      terminal.write(keys);
    }
    return { ended, answer };
  }

  const read = (file: string) => fs.readFileSync(at(file), 'utf8');
  return {
    at,
    read,
    start,
    startInTerminal,
    run: (args: string[], options?: Options) => start(args, options).ended,
    list: (folder = '.') => fs.readdirSync(at(folder)).sort(),
    manifest: (folder: string) => JSON.parse(read(`${folder}/package.json`)),
  };
}
