import { createReference, type ReferenceNode } from '@tscgen/builders/internal';
import { fileURLToPath } from 'node:url';
import type { ExportKind } from '../template/recipe';
import type { StaticImport, StaticTarget } from '../template/reference';
import type { Params } from '../template/template';

/** An export of a static file. The node brings its import, so listing `import` is optional. */
export interface StaticReference {
  readonly import: StaticImport;
  readonly exports: readonly [ReferenceNode];
}

/** Says what an export is; generation fails if the file declares something else. */
export interface StaticExport {
  asInterface(): StaticReference;
  asTypeAlias(): StaticReference;
  asClass(): StaticReference;
  asVariable(): StaticReference;
  asFunction(): StaticReference;
  asEnum(): StaticReference;
}

/** A static file to refer to. */
export interface StaticFile {
  getReference(name: string): StaticExport;
}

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
  const from = getPath?.startsWith('file:') ? fileURLToPath(getPath) : getPath;
  return {
    getReference(name) {
      const as = (expected: ExportKind) => (): StaticReference => {
        const target: StaticTarget = {
          kind: 'static',
          path: path.replaceAll('\\', '/'),
          from,
          name,
          expected,
        };
        const reference = createReference(target, name);
        return {
          import: { kind: 'staticImport', reference },
          exports: [reference],
        };
      };
      return {
        asInterface: as('interface'),
        asTypeAlias: as('typeAlias'),
        asClass: as('class'),
        asVariable: as('variable'),
        asFunction: as('function'),
        asEnum: as('enum'),
      };
    },
  };
}
