import { TscgenError } from '@tscgen/builders';
import { isJavaScript } from '../paths/file-kind';
import { ambienceOf } from './ambient-names';
import { isLoaded, type Binding, type Bindings } from './bindings';
import type { LinkContext } from './link-context';
import type { Module, ScannedStatement } from './module';
import { codeIn, draftOf } from './source-text';

/**
 * Refuses a sure read of a value that another file only declares. For any other
 * use it leaves no import to run, and the command's parser decides if it is a read.
 */
export function checkAmbientValues(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: Bindings,
  imported: readonly Binding[],
  { catalogue, optionsOf }: LinkContext,
): void {
  if (!imported.some(isLoaded)) return;
  const options = optionsOf(module);
  const isPlainJs = isJavaScript(module.job.path);
  const keepsImports = options.verbatimModuleSyntax || isPlainJs;
  const absent = imported.filter((binding) => {
    const { home, name } = binding;
    if (typeof home === 'string' || !isLoaded(binding)) return false;
    const ambience = ambienceOf(name, home, catalogue, options);
    return ambience === 'absent' || (ambience === 'constEnum' && keepsImports);
  });
  for (const binding of absent) {
    if (isPlainJs || units.some((unit) => surelyReads(unit, binding, bindings)))
      throw noValue(binding);
    binding.ifRead = noValue(binding);
    if (!keepsImports) continue;
    binding.isValue = false;
    binding.isUsedAsValue = false;
  }
}

const MARK = '$reference$';
const NAME = String.raw`[\p{ID_Continue}$]+`;
const REFERENCE = String.raw`\$reference\$(?:\.${NAME})*`;
const INITIALIZER = String.raw`\b(?:const|let|var)\s+${NAME}\s*(?::[^=;\n<]*)?=`;
/** Inside a literal, a type can only follow a bracket or a keyword that this stops at. */
const IN_LITERAL = String.raw`[[{](?:(?!\b(?:as|satisfies|class|type|interface|const|let|var)\s)[^;(<])*?`;

/** Places in free code where no type can stand. Many others take either. */
const READ = new RegExp(
  [
    String.raw`(?:\b(?:case|new|throw|await|yield)\s|[=!]==?|&&|\|\||\?\?|\+)\s*${REFERENCE}`,
    String.raw`(?:${INITIALIZER}|\breturn\s|\bexport\s+default\s)\s*(?:${IN_LITERAL})?${REFERENCE}`,
    String.raw`(?:[\w$]|\b(?:if|while|switch)\s+)\(\s*${REFERENCE}`,
    String.raw`,\s*${REFERENCE}\s*\)|${REFERENCE}(?:\(|\?\.)`,
  ].join('|'),
  'u',
);

function surelyReads(
  unit: ScannedStatement,
  binding: Binding,
  bindings: Bindings,
): boolean {
  const { statement, scan } = unit;
  // These run no code, even with a value as a computed key.
  if (['ambientModule', 'interface', 'typeAlias'].includes(statement.kind))
    return false;
  if ('declare' in statement && statement.declare) return false;
  const uses = scan.uses.filter(({ node }) => bindings.get(node) === binding);
  if (uses.some(({ place }) => place === 'value')) return true;
  if (!uses.some(({ place }) => place === 'either')) return false;
  const draft = draftOf([unit], (node) =>
    bindings.get(node) === binding ? MARK : '_',
  );
  return READ.test(codeIn(draft));
}

function noValue({ name, home }: Binding): TscgenError {
  const file = (home as Module).job.path;
  return new TscgenError(
    'wrong-export-kind',
    `'${name}' is read as a value, but ${file} only declares it, so it isn't there at run time.`,
    {
      hint: 'Define it in a .ts file, without `declare`. If only its type is meant, wrap the reference in identifierType(); if JavaScript from elsewhere supplies it, use external().',
    },
  );
}
