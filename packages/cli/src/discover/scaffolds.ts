import fs from 'node:fs';
import path from 'node:path';
import { realPath, statOf } from '../disk/follow-links';
import { readingSource, unreadableSource } from '../disk/read-source';
import { isHelper } from './classify';
import { straysAmong } from './strays';

const QUESTIONS = /^\(questions\)\.([cm]?[jt]s|tsx)$/i;

/** The names of the scaffolds, sorted. Helpers beside them are for all to import. */
export function listScaffolds(folder: string): string[] {
  const names = namesIn(folder);
  const isStray = straysAmong(names, 'export');
  return names.filter(
    (name) =>
      !isStray(name) &&
      !isHelper(name) &&
      !name.startsWith('.') &&
      statOf(path.join(folder, name))?.isDirectory(),
  );
}

/** A scaffold's `(questions).ts`, if it has one. */
export function findQuestions(scaffold: string): string | undefined {
  const [first, second] = namesIn(scaffold).filter((name) =>
    QUESTIONS.test(name),
  );
  if (second === undefined)
    return first && realPath(path.join(scaffold, first));
  throw unreadableSource(
    scaffold,
    `The scaffold has both ${first} and ${second}.`,
    'Keep one of them.',
  );
}

function namesIn(folder: string): string[] {
  return readingSource(folder, () => fs.readdirSync(folder)).sort();
}
