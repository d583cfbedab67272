import { mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { findPackage } from '../tools/project-package';
import type { Scratch } from '../tools/scratch';
import { type FutureDisk, readFuture } from './future-disk';

const RELATIVE_PATH = /(?<![\w./])\.\.?\/[^\s"'`,\]]+/g;
const PACKAGE_NAME = /(?<=["'])(?:@[\w.-]+\/)?\w[\w.-]*(?=[/"'])/g;
const ENDINGS = ['', '.js', '.json'];

/**
 * Puts a config where a formatter can load it, in the scratch folder, with the files
 * and packages that it names. Configs come in many languages, so whatever looks
 * like a name is tried.
 */
export function copyConfig(
  config: string,
  disk: FutureDisk,
  scratch: Scratch,
): void {
  const files = new Set([config]);
  for (const file of files) {
    const bytes = readFuture(disk, file);
    if (bytes === undefined) continue;
    scratch.write(file, bytes);
    const text = settingsIn(file, bytes.toString());
    for (const path of text.match(RELATIVE_PATH) ?? []) {
      for (const ending of ENDINGS) {
        files.add(resolve(dirname(file), path + ending));
      }
    }
    for (const name of new Set(text.match(PACKAGE_NAME))) {
      linkPackage(name, dirname(file), scratch);
    }
  }
}

/** Of a `package.json` only the name of a shared config counts: the rest names half the project. */
function settingsIn(file: string, text: string): string {
  return basename(file) === 'package.json'
    ? (text.match(/(?<="prettier"\s*:\s*)".*?"/g) ?? []).join()
    : text;
}

function linkPackage(name: string, from: string, scratch: Scratch): void {
  const folder = findPackage(name, from)?.folder;
  if (folder === undefined) return;
  // At the very top, so that no copy of an output file is written through it.
  const link = scratch.pathOf(join(parse(from).root, 'node_modules', name));
  mkdirSync(dirname(link), { recursive: true });
  try {
    symlinkSync(folder, link, 'junction');
  } catch {
    // It is there already, or the disk has no links: the formatter says what it lacks.
  }
}
