import { TscgenError } from '@tscgen/core';
import { candidatesFor } from '@tscgen/core/internal';
import path from 'node:path';
import { realPath, statOf } from '../disk/follow-links';
import { positionAfter } from '../disk/position';
import type { SourceFile } from '../handoff/sources';
import { rewriteSpecifiers, type Specifier } from '../outline/specifiers';
import { filesAt } from './hooks/candidates';

/** Where a file lies in its template folder. */
export interface FolderPosition {
  /** The kind of every file of the template folder, by its real path. Helpers have none. */
  readonly kinds: ReadonlyMap<string, SourceFile['kind']>;
  /** How many folders lie between the file and the template folder. */
  readonly depth: number;
}

/**
 * A static file's text without the `.static` in each specifier that names
 * another. One that names what the output won't have is an error.
 *
 * @param replace In a portable folder, gives each import its final spelling.
 */
export function linkStaticFile(
  file: string,
  text: string,
  specifiers: readonly Specifier[],
  { kinds, depth }: FolderPosition,
  replace?: (specifier: string) => string,
): string {
  return rewriteSpecifiers(text, specifiers, (specifier) => {
    const name = specifier.text.replace(/\?.*/, '');
    const place = path.resolve(path.dirname(file), name);
    const targets = (specifier.isExact ? [place] : sourcesAt(place))
      .filter((target) => statOf(target)?.isFile())
      .map((target) => kinds.get(realPath(target)));

    const steps = path.posix.normalize(name).split('/');
    const staysInside = steps.filter((step) => step === '..').length <= depth;
    const problem = targets.length > 0 && whyNotInOutput(name, targets[0]);
    if (staysInside && problem) {
      const before = text.slice(0, specifier.start - 1).replace(/^\uFEFF/, '');
      throw new TscgenError(
        'import-failed',
        `A static file imports '${specifier.text}', ${problem.what}, which is not in the output.`,
        { location: { file, ...positionAfter(before) }, hint: problem.hint },
      );
    }
    const unmarked = specifier.text.replace(
      /\.static(?=(\.[^/]*|\?.*)?$)/i,
      '',
    );
    if (replace && specifier.isImport) return replace(unmarked);
    const isStatic = sourcesAt(place).some(
      (target) => statOf(target) && kinds.get(realPath(target)) === 'static',
    );
    return isStatic ? unmarked : specifier.text;
  });
}

function whyNotInOutput(
  name: string,
  kind: SourceFile['kind'] | undefined,
): { what: string; hint: string } | undefined {
  if (kind === undefined && /(^|\/)(\(|node_modules\/)/.test(name)) {
    return {
      what: 'a helper',
      hint: 'Move what it needs to a static file, such as shared.static.ts, which templates can import too.',
    };
  }
  if (kind === 'template' || (kind && /\[[^/]+\]/.test(name))) {
    return {
      what: 'a template',
      hint: 'Import a file that the template makes, by the path that it has in the output.',
    };
  }
  return undefined;
}

/** What a static file may import: all that we can load, and declarations and JSX besides. */
function sourcesAt(place: string): string[] {
  return [place, ...filesAt(place), ...candidatesFor(place, ['.d.ts', '.jsx'])];
}
