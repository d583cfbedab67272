import type { TypeNode } from '@tscgen/builders';

/** A pattern for operations: a name, a path or `METHOD /path`, where `*` stands for any text. */
type OperationPattern =
  string | RegExp | ((operation: OperationInfo) => boolean);

/** What to generate. */
export interface OpenApiOptions {
  /** The description: a path from the config's folder, or a URL. */
  readonly spec: string | URL;
  /** Follows a `$ref` that is a URL. */
  readonly remoteRefs?: boolean | undefined;
  /** Adds `zod/`: a Zod 4 schema for each model. */
  readonly zod?: boolean | undefined;
  /** Adds `query/`: options for TanStack Query. */
  readonly query?: boolean | undefined;
  /** Adds `mocks/`: fake data, and handlers for MSW. */
  readonly mocks?: boolean | undefined;
  /** Makes dates `Date`s, in the types and at run time. */
  readonly dates?: boolean | undefined;
  /** Makes 64-bit integers `bigint`s, in the types and at run time. */
  readonly int64?: boolean | undefined;
  /** Keeps only the operations that have one of these tags. */
  readonly tags?: string | readonly string[] | undefined;
  /** Keeps only the operations that fit one of these patterns. */
  readonly include?: OperationPattern | readonly OperationPattern[] | undefined;
  /** Leaves out the operations that fit one of these patterns. */
  readonly exclude?: OperationPattern | readonly OperationPattern[] | undefined;
  /**
   * A team's own type for a schema, or `undefined` for the usual one. `name` is
   * its key under `components/schemas` or `definitions`, if it has one.
   */
  readonly typeFor?:
    | ((
        schema: SchemaInfo,
        name: string | undefined,
      ) => TypeNode | null | undefined | false)
    | undefined;
  /** A team's own name for an operation, or `undefined` for the usual one. */
  readonly nameFor?:
    | ((operation: OperationInfo) => string | null | undefined | false)
    | undefined;
}

/** A schema as the document has it, extensions included. */
export interface SchemaInfo {
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly title?: string;
  readonly [keyword: string]: unknown;
}

/** An operation as the document has it, extensions included, with its route. */
export interface OperationInfo {
  /** In capitals. */
  readonly method: string;
  readonly path: string;
  readonly operationId?: string;
  readonly tags: readonly string[];
  readonly summary?: string;
  readonly deprecated?: boolean;
  readonly [field: string]: unknown;
}
