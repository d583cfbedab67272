import type { Part } from '@tscgen/builders/internal';

/** Marks an edit in a way that every copy of core recognises. */
export const EDIT_BRAND = Symbol.for('tscgen.edit');

/** One change to a hand-written file, as a function of `edit` describes it. */
export interface Edit {
  readonly kind:
    'addToList' | 'addMember' | 'addStatement' | 'setKey' | 'region' | 'text';
}

/**
 * An edit as the pipeline sees it. Another copy of core may have made it, so
 * fields may be added here but never changed.
 */
export type EditData =
  | {
      readonly kind: 'addToList' | 'addMember';
      readonly target: string;
      readonly parts: readonly Part[];
    }
  | { readonly kind: 'addStatement'; readonly parts: readonly Part[] }
  | {
      readonly kind: 'setKey';
      readonly keys: readonly (string | number)[];
      readonly value: unknown;
    }
  | {
      readonly kind: 'region';
      readonly name: string;
      readonly content: string | Part;
    }
  | { readonly kind: 'text'; readonly change: (text: string) => unknown };

export function isEdit(value: unknown): value is EditData {
  return (value as { [EDIT_BRAND]?: true } | undefined)?.[EDIT_BRAND] === true;
}
