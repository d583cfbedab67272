import { hardLine, type Layout } from '../layout/layout';
import type { DocComment } from '../nodes/doc';
import { docLines } from './forms';

/** Puts a doc comment, if there is one, on the lines before something. */
export function withDoc(
  doc: DocComment | undefined,
  documented: Layout,
): Layout {
  if (!doc) return documented;
  const lines = docLines(doc);
  if (lines.length === 1) return [`/** ${lines[0]} */`, hardLine, documented];
  const middle = lines.map((text) => [text ? ` * ${text}` : ' *', hardLine]);
  return ['/**', hardLine, middle, ' */', hardLine, documented];
}

/** The same comment as text, where it is known how each new line starts. */
export function docText(doc: DocComment, newLine: string): string {
  const lines = docLines(doc);
  if (lines.length === 1) return `/** ${lines[0]} */`;
  const middle = lines.map((text) => (text ? ` * ${text}` : ' *'));
  return ['/**', ...middle, ' */'].join(newLine);
}
