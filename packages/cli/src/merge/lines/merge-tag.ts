import { listSides, mapSides, preferEdited, type Sides } from '../sides';

const ATTRIBUTE = / ([\w:-]+)(?:=(?:"[^"]*"|'[^']*'|\{[^{}]*\}))?/g;
const TAG = new RegExp(
  `^(?<start>[^<\\n]*<[\\w.:-]+)(?<attributes>(?:${ATTRIBUTE.source})+)(?<end> ?/?>[^<\\n]*)$`,
);

/**
 * Merges a line with one tag, attribute by attribute. It gives nothing unless an
 * `id` or a `name` shows that the tag is the same one on every side.
 */
export function mergeTag(lines: Sides<string>): string | undefined {
  const matches = mapSides(lines, (line) => TAG.exec(line)?.groups);
  if (!listSides(matches).every(Boolean)) return undefined;
  const tags = mapSides(matches, (groups) => {
    const found = [...groups!.attributes!.matchAll(ATTRIBUTE)];
    const attributes = new Map(found.map(([text, name]) => [name!, text]));
    const name = ['id', 'name'].map((key) => attributes.get(key)).join('');
    const frame = [groups!.start, name, groups!.end].join('\n');
    return { attributes, name, frame };
  });
  const { base, edited, generated } = tags;
  if (!base.name || edited.frame !== base.frame) return undefined;
  if (generated.frame !== base.frame) return undefined;

  let merged = '';
  const names = mapSides(tags, ({ attributes }) => [...attributes.keys()]);
  const first =
    names.edited.join() === names.base.join() ? 'generated' : 'edited';
  for (const name of new Set([
    ...names[first],
    ...names.generated,
    ...names.edited,
  ])) {
    const texts = mapSides(
      tags,
      ({ attributes }) => attributes.get(name) ?? '',
    );
    if (new Set(listSides(texts)).size === 3) return undefined;
    merged += preferEdited(texts);
  }
  return matches.base!.start + merged + matches.base!.end;
}
