import { TscgenError } from '@tscgen/core';
import { decodeText } from '@tscgen/core/internal';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isSourceCode } from '../disk/file-names';
import { statOf } from '../disk/follow-links';
import { positionAfter } from '../disk/position';
import { importedNames } from '../outline/imports';
import { parseModule } from '../outline/parse';
import { offsetOfSpecifier } from '../outline/specifiers';
import { installedHooks } from './hooks/install';
import type { ImportError } from './hooks/resolver';
import { peekText } from './hooks/sources';
import type { PlacedSyntaxError } from './hooks/syntax-error';
import { hintForImport } from './import-hints';

type Location = TscgenError['location'];

const NO_SUCH_EXPORT =
  /^The requested module '(.*)' does not provide an export named '(.*)'$/;

const UNKNOWN_ENDING = /^Unknown file extension ".*?" for (.*)/;

/** Our error for a module that doesn't parse, resolve or link; else nothing. */
export function moduleFailure(
  thrown: unknown,
  template: string | undefined,
): TscgenError | undefined {
  const {
    message = '',
    code = '',
    syntaxLocation = locateInJavaScript(thrown),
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
        hint: hintForImport(file, specifier),
      },
    );
  }
  const inTemplate = template ? { file: template } : undefined;
  const [, asset] = UNKNOWN_ENDING.exec(message) ?? [];
  if (asset !== undefined) {
    return new TscgenError(
      'import-failed',
      `The file '${path.basename(asset)}' is not code or JSON, so it can't be imported without a bundler.`,
      {
        location: locateAssetImport(asset) ?? inTemplate,
        hint: 'Move what the template needs into a module that imports no such file. To get the text of the file, read it with node:fs.',
      },
    );
  }
  const [, specifier, name] = NO_SUCH_EXPORT.exec(message) ?? [];
  if (specifier === undefined) return undefined;
  // With source maps on, Node does not say which module asked.
  const place = sourcesRead()
    .map((file) => locateImport(file, specifier, name))
    .findLast((found) => found !== undefined);
  return new TscgenError(
    'import-failed',
    `The module '${specifier}' has no export named '${name}'.`,
    {
      location: place ?? inTemplate,
      hint: 'Check the name. If it is a type, use "import type" or "export type".',
    },
  );
}

/** Node loads plain JavaScript itself, and its syntax errors have no place. The last such file that was read is the one. */
function locateInJavaScript(
  thrown: unknown,
): PlacedSyntaxError['syntaxLocation'] | undefined {
  if (!(thrown instanceof SyntaxError)) return undefined;
  // One that running code threw, as `JSON.parse` does, has that code on top of its stack.
  const [topFrame = ''] = /^ +at .*/m.exec(thrown.stack ?? '') ?? [];
  if (!/node:(internal|vm)/.test(topFrame)) return undefined;
  if (NO_SUCH_EXPORT.test(thrown.message)) return undefined;
  for (const file of sourcesRead().reverse()) {
    if (!/\.[cm]?js$/i.test(file) || !statOf(file)?.isFile()) continue;
    const text = decodeText(readFileSync(file), file);
    const start = parseModule(file, text).errors[0]?.labels.at(-1)?.start;
    if (start !== undefined)
      return { file, ...positionAfter(text.slice(0, start)) };
  }
  return undefined;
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

/** Node does not say who imported a file that it can't load. An alias is matched by what follows its first folder. */
function locateAssetImport(asset: string): Location {
  for (const file of sourcesRead()) {
    const strings = peekText(file).matchAll(
      /\b(?:from|import)[\s(]*['"]([^'"\n?]+\.\w+)(\?[^'"\n]*)?['"]/g,
    );
    for (const [, name = '', query = ''] of strings) {
      const isAsset = name.startsWith('.')
        ? path.resolve(path.dirname(file), name) === asset
        : asset.endsWith(path.normalize(name.replace(/^[^/]*/, '/')));
      const place = isAsset && locateImport(file, name + query);
      if (place) return place;
    }
  }
  return undefined;
}

function sourcesRead(): string[] {
  return (installedHooks()?.inputs() ?? []).filter(isSourceCode);
}

function sentence(text: string): string {
  return /[.?!]$/.test(text) ? text : `${text}.`;
}
