import { TscgenError } from '@tscgen/builders';
import type { ExternalNode, ReferenceNode } from '@tscgen/builders/internal';
import { paramsOf } from '../job/job';
import { describe } from '../messages/describe';
import { rankByCloseness } from '../messages/nearest';
import type { ReferenceTarget, TemplateTarget } from '../template/reference';
import type { Catalogue } from './catalogue';
import type { Module } from './module';
import { nearestMount } from './nearest-mount';
import { resolveStatic } from './resolve-static';

/** The declaration that a reference stands for. */
export interface ResolvedReference {
  /** One of our files, or a specifier. */
  readonly home: Module | string;
  /** Its name at home, which is the name that we want here. */
  readonly name: string;
  /** Its export name: `default`, or `*` for a whole module. */
  readonly exportedAs: string | undefined;
  readonly isValue: boolean;
}

export function resolveReference(
  node: ReferenceNode | ExternalNode,
  from: Module,
  catalogue: Catalogue,
): ResolvedReference {
  if (node.kind === 'external') {
    const { module, name, form } = node;
    const exportedAs = { named: name, default: 'default', namespace: '*' }[
      form
    ];
    return { home: module, name, exportedAs, isValue: true };
  }
  const target = node.target as ReferenceTarget;
  return target.kind === 'static'
    ? resolveStatic(target, from, catalogue)
    : resolveTemplate(target, from, catalogue);
}

function resolveTemplate(
  target: TemplateTarget,
  from: Module,
  catalogue: Catalogue,
): ResolvedReference {
  const { identity, key, params = {} } = target;
  const candidates = catalogue.madeWith(identity, params);
  if (!candidates) throw notGenerated(target, catalogue.madeBy(identity));

  const home = nearestMount(candidates, from.job);
  const declared = home.declared.byKey.get(key);
  if (!declared) {
    throw new TscgenError(
      'unresolved-reference',
      `${describeRef(target)} has no declaration in ${home.job.path}.`,
      { hint: `Return a declaration under the key '${key}' for that file.` },
    );
  }
  const { name, exportedAs, value } = declared;
  if (exportedAs === undefined && home !== from) {
    throw new TscgenError(
      'not-exported',
      `${describeRef(target)} means '${name}', which ${home.job.path} does not export.`,
      { hint: 'Call .markExport() on that declaration.' },
    );
  }
  return { home, name, exportedAs, isValue: value };
}

function notGenerated(
  target: TemplateTarget,
  made: readonly Module[] | undefined,
): TscgenError {
  const others = (made ?? []).map(({ job }) => describe(paramsOf(job)));
  return new TscgenError(
    'unresolved-reference',
    `${describeRef(target)} refers to a file that is not generated.`,
    {
      details: rankByCloseness(describe(target.params), others).map(
        (params) => `nearest: ${params}`,
      ),
      hint: made
        ? 'Use the params of one of its inputs, or add an input with these.'
        : 'Its template makes no file here. Check that it has inputs, and that it is in the tree and not in a (helper).',
    },
  );
}

function describeRef({ key, params }: TemplateTarget): string {
  return `ref(${describe(key)}${params ? `, ${describe(params)}` : ''})`;
}
