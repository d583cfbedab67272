import { TscgenError, type Statement } from '@tscgen/builders';
import type { ImportNode } from '@tscgen/builders/internal';
import { formatOf, isDeclarationFile, isJavaScript } from '../paths/file-kind';
import { checkAmbientValues } from './ambient-values';
import { isLoaded, type Binding, type Bindings } from './bindings';
import { importStyleOf } from './import-style';
import { derivedImports, hasTypes, listedImports } from './imports';
import { nameInline } from './inline-imports';
import type { LinkContext } from './link-context';
import type { Module, ScannedStatement } from './module';
import { runsAsEsm } from './options';
import { asRequire } from './require-calls';

/** The statements by which a file reaches what it refers to, in the form that the file can hold. */
export function importBlockOf(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: Bindings,
  imported: readonly Binding[],
  context: LinkContext,
): Statement[] {
  const { catalogue } = context;
  const options = context.optionsOf(module);
  const { path } = module.job;
  const style = importStyleOf(module, imported, options);
  if (style === 'inline') {
    nameInline(module, bindings, imported);
    return [];
  }

  const runs = !isDeclarationFile(path);
  if (runs) checkAmbientValues(module, units, bindings, imported, context);
  const nodes = listedImports(
    module,
    units,
    bindings,
    imported,
    catalogue,
    options,
  ).concat(derivedImports(imported));
  if (style === 'statement')
    return runs ? loadable(nodes, module, imported, context) : nodes;
  const withDefault = new Set(
    imported.filter(hasOwnDefault).map(({ specifier }) => specifier),
  );
  return nodes.map((node) =>
    hasTypes(node) ? node : asRequire(node, withDefault.has(node.from)),
  );
}

/** Checks that each import of one of our files loads, and gives JSON the attribute that Node demands. */
export function loadable(
  nodes: ImportNode[],
  module: Module,
  imported: readonly Binding[],
  { specifiers, optionsOf }: LinkContext,
): ImportNode[] {
  const options = optionsOf(module);
  const isForNode =
    options.output?.isForNode ?? options.importExtension === 'js';
  const json = new Set<string>();
  for (const binding of imported) {
    const { home, specifier } = binding;
    if (typeof home === 'string' || !isLoaded(binding)) continue;
    specifiers.checkAsUrl(specifier, module, home);
    if (!isForNode || !isJson(home) || !runsAsEsm(module.job.path, options))
      continue;
    if (binding.exportedAs !== 'default') throw notInJson(binding.name, home);
    json.add(specifier);
  }
  if (json.size === 0) return nodes;
  return nodes.map((node) =>
    json.has(node.from) && !node.typeOnly
      ? { ...node, attributes: { type: 'json' } }
      : node,
  );
}

function isJson({ job }: Module): boolean {
  return job.path.endsWith('.json');
}

function hasOwnDefault({ home }: Binding): boolean {
  if (typeof home === 'string' || isJson(home)) return false;
  return !isJavaScript(home.job.path) || formatOf(home.job.path) === 'esm';
}

function notInJson(name: string, { job }: Module): TscgenError {
  return new TscgenError(
    'not-exported',
    `${job.path} is JSON, of which Node gives only a default export, not '${name}'.`,
    {
      hint: `Refer to 'default', and reach into it with member(reference, '${name}').`,
    },
  );
}
