import type * as Jsonc from 'jsonc-parser';
import { createRequire } from 'node:module';
import type { SyntaxFault } from '../code/source';
import { countBreaks, indentUnitOf } from '../lines';
import type { Commented } from '../list/comments';
import { commaList } from '../list/list';
import type { Span } from '../splice';
import { bracketed } from './bracketed';
import type { Collection, DataDocument, DataEntry } from './document';
import { isHolder } from './values';

/** Reads JSON that may have comments and trailing commas, as a tsconfig.json may. */
export function readJson(text: string): DataDocument | SyntaxFault {
  // An import would move to the top of the built command, and load on every run.
  const jsonc = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error || !tree) {
    const code = error ? jsonc.printParseErrorCode(error.error) : 'Empty';
    const words = code.replace(
      /\B[A-Z]/g,
      (first) => ` ${first.toLowerCase()}`,
    );
    return { message: `${words}.`, offset: error?.offset ?? 0 };
  }
  const comments: Span[] = [];
  jsonc.visit(text, {
    onComment: (start, length) =>
      void comments.push({ start, end: start + length }),
  });
  const source = { text, comments };
  const span = spanOf(tree);
  const collection = collectionOf(
    source,
    tree,
    indentUnitOf(text) ?? '  ',
    true,
  );
  const root = { ...span, index: 0, value: span, collection };
  return { ...source, data: jsonc.getNodeValue(tree), root };
}

function spanOf({ offset, length }: Jsonc.Node): Span {
  return { start: offset, end: offset + length };
}

function collectionOf(
  source: Commented,
  node: Jsonc.Node,
  indentUnit: string,
  parentHasLines: boolean,
): Collection | undefined {
  if (node.type !== 'object' && node.type !== 'array') return undefined;
  const parts = node.children ?? [];
  const span = spanOf(node);
  const hasLines =
    countBreaks(source.text, span.start, span.end) > 0 ||
    (parts.length === 0 && parentHasLines);
  const isMap = node.type === 'object';
  // Of two keys with one name the last counts, here as in JSON.
  const entries = new Map<string, DataEntry>();
  parts.forEach((part, index) => {
    const value = isMap ? part.children![1]! : part;
    entries.set(String(isMap ? part.children![0]!.value : index), {
      ...spanOf(part),
      index,
      value: spanOf(value),
      collection: collectionOf(source, value, indentUnit, hasLines),
    });
  });
  const list = commaList(source, span, parts.map(spanOf));
  const padding = isMap ? ' ' : '';
  return bracketed(isMap ? 'map' : 'list', list, entries, {
    style: {
      indentUnit,
      semicolons: false,
      trailingCommas: false,
      inlinePadding: hasLines ? undefined : padding,
    },
    key: (key) => `${JSON.stringify(String(key))}: `,
    value: (value) =>
      hasLines
        ? JSON.stringify(value, null, indentUnit)
        : oneLine(value, JSON.stringify),
  });
}

/** A value in brackets on one line, which suits both JSON and YAML. */
export function oneLine(
  value: unknown,
  scalar: (value: unknown) => string,
): string {
  if (!isHolder(value)) return scalar(value);
  if (Array.isArray(value)) {
    return `[${value.map((item) => oneLine(item, scalar)).join(', ')}]`;
  }
  const pairs = Object.entries(value).map(
    ([key, item]) => `${scalar(key)}: ${oneLine(item, scalar)}`,
  );
  return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
}
