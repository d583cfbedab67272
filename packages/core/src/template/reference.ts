import { TscgenError, type Expression } from '@tscgen/builders';
import { createReference, type ReferenceNode } from '@tscgen/builders/internal';
import { describe } from '../messages/describe';
import { suggest } from '../messages/nearest';
import { lastObject } from './last-object';
import { keySetOf, type ExportKind } from './recipe';
import type { Params } from './template';

/** One export of a template. The link step finds its file. */
export interface TemplateTarget {
  readonly kind: 'template';
  readonly identity: object;
  readonly key: string;
  readonly params: Params | undefined;
}

/** One export of a static file. */
export interface StaticTarget {
  readonly kind: 'static';
  readonly path: string;
  /** The file that `path` starts from; by default, the template that uses it. */
  readonly from: string | undefined;
  readonly name: string;
  /** Unset where any kind will do. */
  readonly expected: ExportKind | undefined;
}

/** An entry for `imports`. */
export interface StaticImport {
  readonly kind: 'staticImport';
  readonly reference: ReferenceNode;
  /** The rest, where `getReference()` got several names. */
  readonly others?: readonly ReferenceNode[];
}

export type ReferenceTarget = (TemplateTarget | StaticTarget) & {
  /** From `deferInCycle()`: what stands for the reference in a circle. */
  readonly deferred?: Expression;
};

/** Makes the `ref()` method of a registration or a template. */
export function refMethod(
  identity: object,
  keys: readonly string[],
): (key: string, ...params: unknown[]) => ReferenceNode {
  return function ref(key) {
    const params = lastObject<Params>('ref', arguments, 1, "{ name: 'Pet' }");
    return referTo(identity, keys, key, params);
  };
}

function referTo(
  identity: object,
  keys: readonly string[],
  key: string,
  params: Params | undefined,
): ReferenceNode {
  if (!keySetOf(keys).has(key)) {
    throw new TscgenError(
      'unresolved-reference',
      `ref() names the export ${describe(key)}, which is not registered.`,
      { hint: suggest(String(key), keys) },
    );
  }
  const target: ReferenceTarget = {
    kind: 'template',
    identity,
    key,
    // The caller may reuse its object before the link step reads it.
    params: params && { ...params },
  };
  return createReference(target, key);
}
