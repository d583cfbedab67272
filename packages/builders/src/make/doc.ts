import type { Doc, DocComment, Documented } from '../nodes/doc';
import { escapeComment, LINE_BREAK } from '../print/escape';
import { type Methods } from './create';
import { expectOptions, expectText, refuse } from './expect';
import { update } from './update';

export const documented: Methods<Documented> = {
  addDoc(...docs) {
    let { doc } = this;
    for (const given of docs) doc = merge(doc, toDocComment(given, 'addDoc'));
    return update(this, { doc });
  },
};

function merge(
  first: DocComment | undefined,
  second: DocComment | undefined,
): DocComment | undefined {
  if (!first || !second) return first ?? second;
  return Object.freeze({
    text: joinTexts(first.text, '\n\n', second.text),
    tags: joinTexts(first.tags, '\n', second.tags),
  });
}

/** Unlike an array's `join`, `+` doesn't copy the text, so a chain of calls is linear. */
function joinTexts(first: string, gap: string, second: string): string {
  return first && second ? first + gap + second : first || second;
}

/** `undefined` if there is nothing to say. */
export function toDocComment(doc: Doc, caller: string): DocComment | undefined {
  // Descriptions in JSON and YAML are often null.
  if (doc === undefined || doc === null) return undefined;
  let text: string;
  let tags = '';
  if (typeof doc === 'string') {
    text = clean(doc);
  } else {
    expectOptions(doc, ['text', 'tags'], caller);
    text = clean(expectText(doc.text ?? '', caller));
    tags = Object.entries(doc.tags ?? {})
      .flatMap(([name, value]) => tagLines(name, value, caller))
      .join('\n');
  }
  return text || tags ? Object.freeze({ text, tags }) : undefined;
}

function tagLines(name: string, value: unknown, caller: string): string[] {
  if (!/^[A-Za-z][\w-]*$/.test(name)) {
    refuse(
      `${caller}() can't use ${JSON.stringify(name)} as the name of a tag.`,
      'Write it without the @, as in { tags: { deprecated: true } }.',
    );
  }
  if (value === undefined || value === null || value === false) return [];
  const texts: unknown[] = value === true ? [''] : [value].flat();
  // `clean` escapes `@internal` in text. As the name of a tag, it must stay.
  return texts.map((text) =>
    clean(`@${name} ${expectText(text, caller)}`).replace(
      /^@\\(?=internal)/,
      '@',
    ),
  );
}

function clean(text: string): string {
  const escaped = escapeComment(text);
  if (!LINE_BREAK.test(escaped)) return escaped.trim();
  const lines = escaped.split(LINE_BREAK);
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}
