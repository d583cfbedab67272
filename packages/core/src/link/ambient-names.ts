import { statSync } from 'node:fs';
import { join } from 'node:path';
import { candidatesFor } from '../paths/candidates';
import { isDeclarationFile, TYPESCRIPT } from '../paths/file-kind';
import type { Catalogue } from './catalogue';
import { textOf, type Module } from './module';
import type { LinkOptions } from './options';
import { draftOf, topLevelOf } from './source-text';

/** A value that only the compiler knows of. It can still write a `const enum`'s members in place. */
export type Ambience = 'constEnum' | 'absent';

type AmbientNames = (name: string) => Ambience | undefined;

const VALUE_DECLARATION =
  /\b(declare\s+)?(?:abstract\s+)?(const\s+enum|const|let|var|function|class|enum|namespace)[\s*]+([\p{ID_Continue}$]+)/gu;

const RUNNABLE_ENDINGS = ['.js', '.jsx', '.mjs', '.cjs', '.json', '.node'];

const known = new WeakMap<Module, AmbientNames>();

/** Whether a value that a file declares is missing from it at run time. */
export function ambienceOf(
  name: string,
  module: Module,
  catalogue: Catalogue,
  options: LinkOptions,
): Ambience | undefined {
  let names = known.get(module);
  if (!names) {
    names = readAmbientNames(module, catalogue, options);
    known.set(module, names);
  }
  return names(name);
}

const NONE: AmbientNames = () => undefined;

function readAmbientNames(
  module: Module,
  catalogue: Catalogue,
  options: LinkOptions,
): AmbientNames {
  const isDeclarations = isDeclarationFile(module.job.path);
  if (
    isDeclarations
      ? isImplemented(module, catalogue, options)
      : !saysDeclare(module)
  )
    return NONE;

  const top = topLevelOf(textOf(module) || draftOf(module.outlines));
  const ambient = new Map<string, Ambience>();
  const real = new Set<string>();
  for (const [, declare, keyword, name] of top.matchAll(VALUE_DECLARATION)) {
    if (!declare && !isDeclarations) real.add(name!);
    else ambient.set(name!, /^const\s/.test(keyword!) ? 'constEnum' : 'absent');
  }
  return (name) => {
    if (real.has(name)) return undefined;
    return ambient.get(name) ?? (isDeclarations ? 'absent' : undefined);
  };
}

function saysDeclare(module: Module): boolean {
  return (
    (module.result.kind === 'data' &&
      TYPESCRIPT.test(module.job.path) &&
      textOf(module).includes('declare')) ||
    module.outlines.some(({ statement }) =>
      'outline' in statement
        ? statement.outline.words.includes('declare')
        : 'declare' in statement && statement.declare,
    )
  );
}

/** Whether the JavaScript that a declaration file describes is in the tree, or in the output folder. */
function isImplemented(
  { job }: Module,
  catalogue: Catalogue,
  { output }: LinkOptions,
): boolean {
  return candidatesFor(job.path.replace(TYPESCRIPT, ''), RUNNABLE_ENDINGS).some(
    (path) =>
      catalogue.at(path) ?? (output && isFile(join(output.folder, path))),
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
