import type * as Yaml from 'yaml';
import type { SyntaxFault } from '../code/source';
import { skipSpaceBack } from '../lines';
import type { Span } from '../splice';
import type { DataDocument } from './document';
import { entryOf, isLeftOut } from './yaml-entries';
import { loadYaml, yamlWriter } from './yaml-writer';

/** The first syntax error in a text of any number of documents. */
export function yamlFault(text: string): SyntaxFault | undefined {
  const documents = loadYaml().parseAllDocuments(text, { prettyErrors: false });
  const [error] = [...documents].flatMap(({ errors }) => errors);
  return error && { message: error.message, offset: error.pos[0] };
}

export function readYaml(
  text: string,
  onOneLine: boolean,
): DataDocument | SyntaxFault {
  const yaml = loadYaml();
  const tokens = [...new yaml.Parser().parse(text)];
  // The library's own check for repeated keys takes quadratic time.
  const options = { keepSourceTokens: true, merge: true, uniqueKeys: false };
  const composer = new yaml.Composer({ ...options, logLevel: 'silent' });
  const [document, second] = composer.compose(tokens, true, text.length);
  const [error] = document!.errors;
  if (error) return { message: error.message, offset: error.pos[0] };

  const aliased = new Set<string>();
  yaml.visit(document!, { Alias: (_, { source }) => void aliased.add(source) });
  const source = {
    text,
    comments: commentsIn(tokens).sort((a, b) => a.start - b.start),
  };
  const reader = { yaml, source, aliased, writer: yamlWriter(text, onOneLine) };
  const node = document!.contents;
  const end = isLeftOut(node) ? skipSpaceBack(text, text.length) : 0;
  const root = entryOf(reader, node, {
    index: 0,
    start: 0,
    opened: end,
    column: 0,
  });
  const hazard = second && 'is one of several documents';
  try {
    const data: unknown = JSON.parse(JSON.stringify(document!.toJS() ?? null));
    return { ...source, data, root: hazard ? { ...root, hazard } : root };
  } catch (cause) {
    return { message: (cause as Error).message, offset: 0 };
  }
}

function commentsIn(token: unknown): Span[] {
  if (typeof token !== 'object' || token === null) return [];
  const { type, offset, source } = token as Yaml.CST.SourceToken;
  if (type === 'comment')
    return [{ start: offset, end: offset + source.length }];
  return Object.values(token).flatMap(commentsIn);
}
