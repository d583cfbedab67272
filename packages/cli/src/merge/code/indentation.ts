import { readSource, type Source } from '../../outline/source';
import { meaningOf, tokensOf } from '../../outline/tokens';
import type { Sides } from '../sides';

/** If the person indented the whole file their own way, the generator's new lines follow suit. */
export function inPersonsIndentation(
  path: string,
  sources: Sides<Source>,
): Sides<Source> {
  const unit = unitOf(sources.edited.text);
  const old = unitOf(sources.base.text);
  if (!unit || !old || unit === old) return sources;
  return {
    base: reindent(path, sources.base, unit),
    edited: sources.edited,
    generated: reindent(path, sources.generated, unit),
  };
}

/** The shortest indentation of any line of code. */
function unitOf(text: string): string | undefined {
  const indents = new Set(text.match(/^(?:\t+| {2,})(?=[^\s*])/gm));
  return [...indents].sort((a, b) => a.length - b.length)[0];
}

function reindent(path: string, source: Source, unit: string): Source {
  const old = unitOf(source.text);
  if (!old || old === unit) return source;
  const inTemplates = new Set(
    tokensOf(source).flatMap(({ start, text }) =>
      text.startsWith('`') ? start : [],
    ),
  );
  const text = source.text.replace(/^[ \t]+/gm, (indent, offset: number) =>
    inTemplates.has(offset) ? indent : indent.replaceAll(old, unit),
  );
  const result = readSource(path, text);
  const whole = { start: 0, end: Infinity };
  // A string that runs over lines has its indentation as content.
  return meaningOf(result, whole) === meaningOf(source, whole)
    ? result
    : source;
}
