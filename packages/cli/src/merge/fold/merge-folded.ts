import { identityOf } from '../../outline/identity';
import { readSource, type Source } from '../../outline/source';
import type { SyntaxNode } from '../../outline/syntax';
import { isTooDeep } from '../brackets';
import { mayDifferInUnit } from '../code/indentation';
import { mergeSources } from '../code/merge-code';
import { listSides, mapSides, type Side, type Sides } from '../sides';
import { crossesAFold } from './crossings';
import { findFolds, type Fold } from './find-folds';
import { PREFIX } from './placeholder';

const PLACEHOLDER = /\$tscgenFold(\d+)\$/g;

/** An enum's members stay in view, as each value counts on from the last and must not repeat another. */
const IN_AN_ENUM = 'enum';

/**
 * Merges a long file with its untouched stretches set aside, since most of a
 * merge's time goes on getting syntax trees. A name stands for each stretch, as
 * a name is valid as a statement, a member or an item. Anything but a clean
 * merge gives nothing, and is left to the merge of the whole text.
 */
export function mergeFolded(
  path: string,
  texts: Sides<string>,
): string | undefined {
  if (listSides(texts).some((text) => text.includes(PREFIX))) return undefined;
  const lines = mapSides(texts, (text) => text.split('\n'));
  let folds = findFolds(lines);
  for (let tries = 0; tries < 2 && folds.length > 0; tries++) {
    const folded = mapSides(lines, (own, side) =>
      withPlaceholders(own, side, folds),
    );
    if (listSides(folded).some(isTooDeep)) return undefined;
    const sources = mapSides(folded, (text) => readSource(path, text));
    if (listSides(sources).some(({ fault }) => fault)) return undefined;
    // A new unit of indentation applies to the hidden lines too.
    if (mayDifferInUnit(sources)) return undefined;

    // Lines that match may yet be in different declarations, if those look alike.
    const { base, edited, generated } = mapSides(sources, addressesIn);
    const sound = folds.filter((_, index) => {
      const name = nameOf(index);
      return (
        base.get(name) !== IN_AN_ENUM &&
        base.get(name) === edited.get(name) &&
        base.get(name) === generated.get(name)
      );
    });
    if (sound.length === folds.length) {
      if (crossesAFold(sources)) return undefined;
      const result = mergeSources(path, sources);
      return result.kind === 'merged' ? unfold(result.text, folds) : undefined;
    }
    folds = sound;
  }
  return undefined;
}

function nameOf(index: number): string {
  return `${PREFIX}${index}$`;
}

/** A fold's indentation and its last comma or semicolon stay in the file, around its name. */
function cut({
  text,
}: Fold): [indent: string, hidden: string, separator: string] {
  const start = text.search(/\S/);
  const end = text.length - (',;'.includes(text.at(-1)!) ? 1 : 0);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

function withPlaceholders(
  lines: readonly string[],
  side: Side,
  folds: readonly Fold[],
): string {
  let at = 0;
  const parts = folds.map((fold, index) => {
    const before = lines.slice(at, fold.starts[side]);
    const [indent, , separator] = cut(fold);
    at = fold.starts[side] + fold.length;
    return [...before, indent + nameOf(index) + separator].join('\n');
  });
  return [...parts, lines.slice(at).join('\n')].join('\n');
}

function unfold(text: string, folds: readonly Fold[]): string | undefined {
  const found = text.match(PLACEHOLDER) ?? [];
  if (found.length !== folds.length || new Set(found).size !== folds.length)
    return undefined;
  return text.replace(
    PLACEHOLDER,
    (_, index: string) => cut(folds[Number(index)]!)[1],
  );
}

/** For each placeholder, the keys of the statements and members around it. */
function addressesIn(source: Source): Map<string, string> {
  const addresses = new Map<string, string>();
  const program = {
    type: 'Program',
    start: 0,
    end: source.text.length,
    body: source.body,
  };
  for (const { 0: name, index } of source.text.matchAll(PLACEHOLDER)) {
    let address = '';
    for (
      let step = stepToward(program, index);
      step;
      step = stepToward(step.node, index)
    ) {
      if (step.node.type === 'TSEnumBody') address = IN_AN_ENUM;
      else if (address !== IN_AN_ENUM && step.isItem && step.node.start < index)
        address += `${identityOf(step.node, source).key}\n`;
    }
    addresses.set(name, address);
  }
  return addresses;
}

/** The child that holds an offset, and whether it is one of a list. */
function stepToward(
  parent: SyntaxNode,
  offset: number,
): { node: SyntaxNode; isItem: boolean } | undefined {
  for (const field in parent) {
    const value = parent[field] as SyntaxNode | SyntaxNode[] | null;
    const isItem = Array.isArray(value);
    const node = isItem
      ? value.findLast((item) => item?.start <= offset)
      : value;
    if (node?.type && node.start <= offset && offset < node.end)
      return { node, isItem };
  }
  return undefined;
}
