import fs from 'node:fs';
import path from 'node:path';
import { expect, inject } from 'vitest';
import { listAll, type Files } from '../../packages/cli/test/project';
import { onDriveZ, start, windowsNode } from './wine';

export const TSCGEN = '../node_modules/@tscgen/cli/bin/tscgen.js';

/** One project twice over, for Linux and for Windows, in folders with a space and an accent. */
export function createTwins(name: string, files: Files = {}) {
  const homes = inject('homes');
  const [linux, windows] = [homes.linux, homes.windows].map((home) =>
    path.join(home, `Café ${name}`),
  );

  const twins = {
    linux,
    windows,
    read: (file: string) => fs.readFileSync(path.join(windows, file), 'utf8'),
    exists: (file: string) => fs.existsSync(path.join(windows, file)),

    write(changes: Files) {
      for (const root of [linux, windows]) {
        fs.mkdirSync(root, { recursive: true });
        for (const [name, content] of Object.entries(changes)) {
          const file = path.join(root, name);
          fs.mkdirSync(path.dirname(file), { recursive: true });
          if (content === null) fs.rmSync(file);
          else fs.writeFileSync(file, content);
        }
      }
    },

    /** Changes a file as a person would. */
    replace(file: string, from: string, to: string) {
      expect(twins.read(file)).toContain(from);
      twins.write({ [file]: twins.read(file).replace(from, to) });
    },

    /** Both folders must hold the same names and the same bytes, our records included. */
    expectSameFiles: () => expect(snapshot(windows)).toEqual(snapshot(linux)),

    /**
     * Runs Node on both systems, which must agree on the status, the report and
     * every file. Gives the report from Windows.
     */
    async node(args: string[], status = 0, onWindows = args) {
      const [expected, found] = await Promise.all([
        start([process.execPath, ...args], linux).ended,
        start([...windowsNode, ...onWindows], windows).ended,
      ]);
      const report = found.stdout + found.stderr;
      expect(found.status, report).toBe(status);
      expect(expected.status, expected.stdout + expected.stderr).toBe(status);
      for (const stream of ['stdout', 'stderr'] as const) {
        expect(neutral(found[stream], onDriveZ(windows))).toBe(
          neutral(expected[stream], linux),
        );
      }
      twins.expectSameFiles();
      return report;
    },

    run: (command: string, status = 0) =>
      twins.node([TSCGEN, ...command.split(' ')], status),
  };

  twins.write(files);
  return twins;
}

/** The folder for what `--force` discards is named after the time. */
const withoutTime = (text: string) =>
  text.replace(/\d{8}-\d{6}-\w{6}/g, '<time>');

/** A report, less its durations, the project's place and the direction of its slashes. */
function neutral(report: string, root: string) {
  const slashed = (text: string) => text.replace(/\\+/g, '/');
  return withoutTime(slashed(report))
    .replaceAll(slashed(root), '<root>')
    .replace(/\b[\d.]+ ?m?s\b/g, '<duration>');
}

/** Latin-1 gives each byte a character of its own. */
function snapshot(root: string) {
  const names = listAll(root).filter(
    (name) => !name.startsWith('node_modules'),
  );
  const entries = names.map((name) => {
    const file = path.join(root, name);
    const isFile = fs.statSync(file).isFile();
    return [withoutTime(name), isFile ? fs.readFileSync(file, 'latin1') : null];
  });
  return Object.fromEntries(entries);
}
