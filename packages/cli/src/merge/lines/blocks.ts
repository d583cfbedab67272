import { countOf } from '../count';

const HEADING = /^(?:#{1,6}(?= )|\[.*\]\s*$)/;

/** What a line is known by when its details change: `<div`, `def find` or `if`. A call with a title is known by that. */
const STEM =
  /^\s*(?:return\s+)?(<[\w.:-]+|(?:if|while|switch)(?= \()|[^(]*\w(?=\((?!['"`])))/;

/** These elements are one of a series even where the series has only one. */
const ITEM_TAG = /^<(?:li|label|tr|td|th|dt|dd|option|item|entry)$/i;
const NAMING_ATTRIBUTE = /\s(?:id|name|for|htmlFor|path)=(['"]).*?\1/;
const NAMING_PROPERTY = /^\s*(?:id|key|name|path|url|route): ['"`]/;

interface OpenBlock {
  readonly indent: number;
  readonly path: string;
}

/**
 * Returns a function that says, for each line of a text, which block it is in:
 * its headings, and the less indented lines above it. A block with no name of its
 * own, such as an object in a list, goes by its first line that `base` has once.
 */
export function blockFinder(
  base: readonly string[],
  hasHeadings: boolean,
): (lines: readonly string[]) => string[] {
  const counts = countOf(base.map(bare));
  const nameOf = blockNamer(base, counts);

  /** In flat text, only a paragraph that shares a line with another can be mistaken for it. */
  const paragraphAt = (lines: readonly string[], from: number): string => {
    const names: string[] = [];
    for (let at = from; lines[at]?.trim(); at++) {
      if (indentOf(lines[at]!) > 0) return '';
      names.push(bare(lines[at]!));
    }
    return names.some((name) => counts.get(name)! > 1)
      ? (names.find((name) => counts.get(name) === 1) ?? '')
      : '';
  };

  return (lines) => {
    const open: OpenBlock[] = [];
    // A sole title is over everything, so it tells no block from another.
    const titles = lines.filter((line) => line.startsWith('# '));
    const title = titles.length === 1 ? titles[0] : undefined;
    let headings: string[] = [];
    let section = '';
    return lines.map((line, at) => {
      const indent = indentOf(line);
      if (indent < 0) return '';
      const heading = hasHeadings ? HEADING.exec(line)?.[0] : undefined;
      if (heading) headings = headings.slice(0, levelOf(heading));
      if (heading) section = headings.join('\n');
      else if (!lines[at - 1]?.trim() || HEADING.test(lines[at - 1]!)) {
        section = headings.join('\n') + paragraphAt(lines, at);
      }
      // After a wrapped tag or signature, the line with its `>` or `)` goes on with the same block.
      const goesOn =
        /^\s*[>)]/.test(line) && indentOf(lines[at + 1] ?? '') > indent;
      while (open.length > 0 && open.at(-1)!.indent > indent) open.pop();
      if (goesOn && open.at(-1)?.indent === indent) return open.at(-1)!.path;
      if (open.at(-1)?.indent === indent) open.pop();
      const path = open.at(-1)?.path ?? section;
      if (heading) headings[levelOf(heading)] = line === title ? '' : line;
      const next = indentOf(lines[at + 1] ?? '');
      if (next > indent || next < 0) {
        open.push({ indent, path: `${path}\n${nameOf(lines, at)}` });
      }
      return path;
    });
  };
}

/** Returns a function that says what the block that starts at a line is known by. */
export function blockNamer(
  base: readonly string[],
  counts = countOf(base.map(bare)),
): (lines: readonly string[], at: number) => string {
  const stems = countOf(base.map((line) => STEM.exec(line)?.[1] ?? ''));

  const firstUnique = (lines: readonly string[], from: number): string => {
    const indent = indentOf(lines[from]!);
    for (let at = from + 1; indentOf(lines[at] ?? '') > indent; at++) {
      if (counts.get(bare(lines[at]!)) === 1) return bare(lines[at]!);
    }
    return '';
  };

  return (lines, at) => {
    const stem = STEM.exec(lines[at]!)?.[1];
    const own = stem?.startsWith('<')
      ? namingAttribute(lines, at)
      : namingProperty(lines, at);
    if (stem && own) return stem + own;
    if (stem && stems.get(stem) === 1)
      return ITEM_TAG.test(stem) ? stem + firstUnique(lines, at) : stem;
    const name = bare(lines[at]!.replace(/(?<=\S)\s+(?:#|\/\/|--) .*/, ''));
    const isVague = (counts.get(name) ?? 0) > 1 && !/:[{[]?$/.test(name);
    return isVague ? name + firstUnique(lines, at) : name;
  };
}

/** The attribute that names the tag at a line. The tag may be wrapped over the lines below. */
function namingAttribute(lines: readonly string[], from: number): string {
  const indent = indentOf(lines[from]!);
  let tag = lines[from]!;
  for (
    let at = from + 1;
    !/(?<!=)>/.test(tag) && indentOf(lines[at] ?? '') > indent;
    at++
  )
    tag += lines[at]!;
  return bare(NAMING_ATTRIBUTE.exec(tag.split(/(?<!=)>/, 1)[0]!)?.[0] ?? '');
}

/** The property that names the object of a call such as `route({`. */
function namingProperty(lines: readonly string[], from: number): string {
  if (!lines[from]!.endsWith('({')) return '';
  const indent = indentOf(lines[from + 1] ?? '');
  for (
    let at = from + 1;
    indentOf(lines[at] ?? '') >= Math.max(indent, 0);
    at++
  ) {
    if (indentOf(lines[at]!) === indent && NAMING_PROPERTY.test(lines[at]!))
      return bare(lines[at]!);
  }
  return '';
}

/** Whether the line after this one is inside it. */
export function opensBlock(lines: readonly string[], at: number): boolean {
  const indent = indentOf(lines[at] ?? '');
  return indent >= 0 && indentOf(lines[at + 1] ?? '') > indent;
}

function levelOf(heading: string): number {
  return heading.startsWith('#') ? heading.length - 1 : 1;
}

/** A blank line has -1. An item of a YAML list may stand level with its key, yet is inside it. */
export function indentOf(line: string): number {
  const indent = line.search(/\S/);
  return line.startsWith('- ', indent) ? indent + 0.5 : indent;
}

function bare(line: string): string {
  return line.replace(/[\s'",;]/g, '');
}
