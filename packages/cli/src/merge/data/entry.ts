import type { Sides } from '../sides';

/** A key with its value, or a whole file, cut into pieces of text that merge apart. */
export interface Entry {
  readonly key: string;
  /** The comments and white space before the key. */
  readonly lead: string;
  /** The key and the value. */
  readonly body: string;
  /** The comment after the value. */
  readonly trail: string;
  /** What the value says, whatever its layout. Numbers count as typed, since parsing rounds them. */
  readonly meaning: () => string;
  /** The pieces of the body, if the value is a map that merges by key. */
  readonly map?: DataMap | undefined;
}

export interface DataMap {
  readonly opening: string;
  readonly entries: readonly Entry[];
  readonly closing: string;
  readonly hasTrailingComma?: boolean;
}

/** How JSON or YAML is taken apart and put together. */
export interface DataFormat {
  /** Reads three texts that parse, and gives all of them the person's indentation. */
  readonly read: (texts: Sides<string>) => Sides<Entry>;
  /** Writes a map with the layout of `model`. */
  readonly print: (map: DataMap, model: DataMap) => string;
  /** Makes a file of the merged text of its root. */
  readonly finish: (text: string) => string;
  readonly commentsIn: (text: string) => string[];
}

export function textOf({ lead, body, trail }: Entry): string {
  return lead + body + trail;
}
