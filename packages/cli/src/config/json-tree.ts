import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';

/** A value in a JSON text, with its offset and length. */
export type JsonNode = Jsonc.Node;

export interface JsonProperty {
  readonly key: JsonNode;
  readonly value: JsonNode;
}

/** An import would move to the top of the built command, and load on every run. */
function jsonc(): typeof Jsonc {
  return createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
}

/** The tree of a JSON text that may have comments, trailing commas and a BOM. */
export function parseJsonTree(text: string): JsonNode | undefined {
  return jsonc().parseTree(text.replace(/^\uFEFF/, ' '), [], {
    allowTrailingComma: true,
  });
}

export function propertiesOf(object: JsonNode | undefined): JsonProperty[] {
  return (object?.children ?? []).flatMap(({ children: [key, value] = [] }) =>
    key && value ? { key, value } : [],
  );
}

/** The property that counts: of two with one name, JSON takes the last. */
export function findProperty(
  object: JsonNode | undefined,
  name: string,
): JsonProperty | undefined {
  return propertiesOf(object).findLast(({ key }) => key.value === name);
}

/** Whether a text holds nothing but white space and whole comments. */
export function hasOnlyComments(text: string): boolean {
  const errors: Jsonc.ParseError[] = [];
  const root = jsonc().parseTree(text, errors, { allowEmptyContent: true });
  return root === undefined && errors.length === 0;
}
