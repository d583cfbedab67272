import { TscgenError } from '@tscgen/builders';
import {
  checkArguments,
  createReference,
  type ReferenceNode,
} from '@tscgen/builders/internal';
import { fileURLToPath } from 'node:url';
import { callerOf } from '../context/call-site';
import { isCallback, ownArguments } from '../messages/arguments';
import { describe } from '../messages/describe';
import type { ExportKind } from '../template/recipe';
import type { StaticImport, StaticTarget } from '../template/reference';
import type { Params } from '../template/template';

type References = readonly ReferenceNode[];

/** Exports of a static file. Each node brings its import, so listing `import` is optional. */
export interface StaticReference<
  Nodes extends References = readonly [ReferenceNode],
> {
  readonly import: StaticImport;
  /** One node for each name, in their order. */
  readonly exports: Nodes;
}

/** Says what the exports are; generation fails if the file declares something else. */
export interface StaticExport<
  Nodes extends References = readonly [ReferenceNode],
> {
  asInterface(): StaticReference<Nodes>;
  asTypeAlias(): StaticReference<Nodes>;
  asClass(): StaticReference<Nodes>;
  asVariable(): StaticReference<Nodes>;
  asFunction(): StaticReference<Nodes>;
  asEnum(): StaticReference<Nodes>;
}

/** A static file to refer to. */
export interface StaticFile {
  /** Picks several exports of one kind. */
  getReference<Names extends readonly string[]>(
    ...names: Names
  ): StaticExport<{ readonly [At in keyof Names]: ReferenceNode }>;
  /** Picks an export. */
  getReference(name: string): StaticExport;
}

/**
 * Stands for an export of a static file, of any kind, and brings its import.
 *
 * @param path The static file, as an import in the calling file would name it.
 * @param name The export's name, or `'default'`.
 *
 * @example
 * t.interfaceBuilder('Pet').extends(staticRef('./entity.static.ts', 'Entity'));
 */
export function staticRef(path: string, name: string): ReferenceNode {
  checkArguments('staticRef', arguments, 2, 'Call it once for each name.');
  expectText('staticRef', 'a path', path);
  expectText('staticRef', 'the name of an export', name);
  const from = callerOf(staticRef)?.file;
  return referToStatic({ path, from, name, expected: undefined });
}

/** Refers to what a static file exports, by a path from the template that uses the reference. */
export function getStaticReference(path: string): StaticFile;
/**
 * Refers to what a static file exports.
 *
 * @param path The static file, as an import would name it.
 * @param getPath The file that `path` starts from (`__filename` or
 * `import.meta.url`); by default, the template that uses the reference.
 * @param params Accepted, and never needed: imports are worked out for each file.
 *
 * @example
 * const [Entity] = getStaticReference('./entity.static.ts')
 *   .getReference('Entity')
 *   .asInterface().exports;
 */
export function getStaticReference(
  path: string,
  getPath?: string,
  params?: Params,
): StaticFile;
export function getStaticReference(path: string, getPath?: string): StaticFile {
  if (isCallback('getStaticReference', arguments))
    return getStaticReference(path);
  checkArguments('getStaticReference', arguments, 3);
  expectText('getStaticReference', 'a path', path);
  const from = getPath?.startsWith('file:') ? fileURLToPath(getPath) : getPath;
  return {
    getReference: (...given: string[]) =>
      staticExport(path, from, ownArguments('getReference', given)),
  } as StaticFile;
}

function staticExport(
  path: string,
  from: string | undefined,
  names: readonly string[],
): StaticExport<References> {
  for (const name of names.length > 0 ? names : [undefined]) {
    expectText('getReference', 'the name of an export', name);
  }
  const as = (method: string, expected: ExportKind) =>
    function (): StaticReference<References> {
      checkArguments(
        method,
        arguments,
        0,
        'Name the exports in getReference().',
      );
      const exports = names.map((name) =>
        referToStatic({ path, from, name, expected }),
      );
      const [reference, ...others] = exports;
      return {
        import: { kind: 'staticImport', reference: reference!, others },
        exports,
      };
    };
  return {
    asInterface: as('asInterface', 'interface'),
    asTypeAlias: as('asTypeAlias', 'typeAlias'),
    asClass: as('asClass', 'class'),
    asVariable: as('asVariable', 'variable'),
    asFunction: as('asFunction', 'function'),
    asEnum: as('asEnum', 'enum'),
  };
}

function referToStatic(given: Omit<StaticTarget, 'kind'>): ReferenceNode {
  const path = given.path.replaceAll('\\', '/');
  const target: StaticTarget = { ...given, kind: 'static', path };
  return createReference(target, given.name);
}

function expectText(caller: string, what: string, value: unknown): void {
  if (typeof value === 'string') return;
  throw new TscgenError(
    'invalid-template',
    `${caller}() takes ${what}, not ${describe(value)}.`,
    { hint: "Write staticRef('./entity.static.ts', 'Entity'), for example." },
  );
}
