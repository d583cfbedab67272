import { toIdentifier, TscgenError } from '@tscgen/builders';
import { suggest, rankByCloseness } from '../messages/nearest';
import type { StaticTarget } from '../template/reference';
import { TYPESCRIPT } from '../paths/file-kind';
import type { Catalogue } from './catalogue';
import { exportsOfCopy, meaningsOf, type Module } from './module';
import { nearestMount } from './nearest-mount';
import type { ResolvedReference } from './resolve';
import { isRelative } from './specifier';
import { isTypeInText, kindsOf, STATIC_MARK } from './static-exports';

export function resolveStatic(
  target: StaticTarget,
  from: Module,
  catalogue: Catalogue,
): ResolvedReference {
  const { name, expected } = target;
  const home = findFile(target, from, catalogue);
  const kinds = kindsOf(name, home, catalogue);
  if (!kinds) {
    const names =
      exportsOfCopy(home)?.names.keys() ?? home.declared.byName.keys();
    throw new TscgenError(
      'not-exported',
      `${target.path} does not export '${name}'.`,
      { hint: suggest(name, [...names]) },
    );
  }
  const isKnown = !kinds.some((kind) => kind.startsWith('unknown'));
  if (isKnown && expected && !kinds.includes(expected)) {
    throw new TscgenError(
      'wrong-export-kind',
      `In ${target.path}, '${name}' is of the kind ${kinds.join(' and ')}, not ${expected}.`,
      {
        hint: `Use the .as…() method for that kind, or change the declaration.`,
      },
    );
  }
  if (expected) {
    const isValue =
      meaningsOf(kinds).value && (isKnown || meaningsOf([expected]).value);
    return { home, name, exportedAs: name, isValue };
  }
  return {
    home,
    name: name === 'default' ? nameOfDefault(home) : name,
    exportedAs: name,
    isValue: meaningsOf(kinds).value && !isTypeInText(name, home),
  };
}

/** `Button` for `Button.tsx` and `Button/index.tsx`. JSX needs the capital to stay. */
function nameOfDefault({ job }: Module): string {
  const stems = job.path.split('/').map((part) => part.split('.')[0]!);
  const stem =
    stems.findLast((part) => part !== '' && part !== 'index') ?? 'index';
  const isComponent = /\.[jt]sx$/i.test(job.path) || /^\p{Lu}/u.test(stem);
  return toIdentifier(stem, isComponent ? 'pascal' : 'camel');
}

function findFile(
  { path, from: given, expected }: StaticTarget,
  from: Module,
  catalogue: Catalogue,
): Module {
  // A symlink in the path can make `__filename` differ from the path that was discovered.
  for (const base of [given, from.job.mount.source]) {
    const copies = base && catalogue.copiedFrom(path, base);
    if (copies) return nearestMount(copies, from.job);
  }
  // A tree that was built in code has no sources, only output paths.
  const output = path.replace(STATIC_MARK, '');
  const specifier = isRelative(output) ? output : `./${output}`;
  const found = catalogue.importedAs(specifier, from);
  if (found?.result.kind === 'data') return found;

  const caller = expected ? 'getStaticReference' : 'staticRef';
  const statics = catalogue.modules
    .filter(
      ({ job, result }) => result.kind === 'data' && TYPESCRIPT.test(job.path),
    )
    .map(({ job }) => job.mount.label ?? job.path);
  throw new TscgenError(
    'unresolved-reference',
    `${caller}('${path}') names no static file in the tree.`,
    {
      details: rankByCloseness(path, statics).map(
        (label) => `nearest: ${label}`,
      ),
      hint: expected
        ? 'The path starts at the template that uses it, or at the second argument.'
        : 'The path starts at the file that calls staticRef(), or at the template that uses it.',
    },
  );
}
