import { TscgenError } from '@tscgen/core';
import { decodeText, nearest } from '@tscgen/core/internal';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isSourceCode } from '../disk/file-names';
import { statOf } from '../disk/follow-links';
import { positionAfter } from '../disk/position';
import { importedNames } from '../outline/imports';
import { parseModule } from '../outline/parse';
import { offsetOfSpecifier } from '../outline/specifiers';
import { installedHooks } from './hooks/install';
import type { ImportError } from './hooks/resolver';
import type { PlacedSyntaxError } from './hooks/syntax-error';

type Location = TscgenError['location'];

const NO_SUCH_EXPORT =
  /^The requested module '(.*)' does not provide an export named '(.*)'$/;

/** Our error for a module that doesn't parse, resolve or link; else nothing. */
export function moduleFailure(
  thrown: unknown,
  template: string | undefined,
): TscgenError | undefined {
  const {
    message = '',
    code = '',
    syntaxLocation,
    failedImport,
  } = Object(thrown) as Partial<
    PlacedSyntaxError & ImportError & { code: string }
  >;
  if (syntaxLocation) {
    const { hint = 'Fix the file at that place', ...location } = syntaxLocation;
    return new TscgenError(
      'template-syntax',
      sentence(`The file doesn't parse: ${message}`),
      { location, hint: sentence(hint) },
    );
  }
  if (failedImport) {
    const { specifier, file } = failedImport;
    return new TscgenError(
      'import-failed',
      `The import '${specifier}' can't be found.`,
      {
        location: locateImport(file, specifier) ?? { file },
        details: /MODULE_NOT_FOUND|DIR_IMPORT/.test(code) ? [] : [message],
        hint: specifier.startsWith('.')
          ? offerFile(file, specifier)
          : "Install the package, or check its name and the tsconfig's paths.",
      },
    );
  }
  const [, specifier, name] = NO_SUCH_EXPORT.exec(message) ?? [];
  if (specifier === undefined) return undefined;
  // With source maps on, Node does not say which module asked.
  const place = (installedHooks()?.inputs() ?? [])
    .filter(isSourceCode)
    .map((file) => locateImport(file, specifier, name))
    .findLast((found) => found !== undefined);
  return new TscgenError(
    'import-failed',
    `The module '${specifier}' has no export named '${name}'.`,
    {
      location: place ?? (template ? { file: template } : undefined),
      hint: 'Check the name. If it is a type, use "import type" or "export type".',
    },
  );
}

/** Where a file names a specifier, or takes `name` from it. */
function locateImport(
  file: string,
  specifier: string,
  name?: string,
): Location {
  if (!statOf(file)?.isFile()) return undefined;
  const text = decodeText(readFileSync(file), file);
  const { program } = parseModule(file, text);
  const offset =
    name === undefined
      ? offsetOfSpecifier(program, specifier)
      : importedNames(program).find(
          (found) => found.specifier === specifier && found.name === name,
        )?.start;
  if (offset === undefined) return undefined;
  return { file, ...positionAfter(text.slice(0, offset)) };
}

function offerFile(importer: string, specifier: string): string {
  const stem = (name: string): string => name.replace(/\.[cm]?[jt]sx?$/i, '');
  const { dir, base } = path.posix.parse(specifier);
  const folder = path.resolve(path.dirname(importer), dir);
  const names = statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
  const others = names
    .sort()
    .map(stem)
    .filter((name) => name !== stem(base));
  const [closest] = nearest(stem(base), others);
  return closest ? `Did you mean '${dir}/${closest}'?` : 'Check the path.';
}

function sentence(text: string): string {
  return /[.?!]$/.test(text) ? text : `${text}.`;
}
