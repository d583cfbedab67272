import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { mergeText } from '../../src/merge/merge';
import { Author } from './random/changes';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 500);
const SEED = Number(process.env.PROPERTY_SEED ?? 0);

const KEYS = ['a', 'b', 'c', 'd', 'e', 'x y', 'a.b', '#"', '__proto__'];
const LEAVES = [
  1,
  2,
  true,
  null,
  'text',
  'a: // b',
  'one\n# two\n',
  [1, 2],
  [{ k: 1, l: 2 }],
];

type Tree = Map<string, unknown>;

const isTree = (value: unknown): value is Tree => value instanceof Map;

function makeValue(author: Author, depth: number): unknown {
  return depth < 3 && author.below(3) === 0
    ? makeTree(author, depth)
    : LEAVES[author.below(LEAVES.length)];
}

/** One key is never touched, since YAML has no empty block map. */
function makeTree(author: Author, depth: number): Tree {
  const tree: Tree = new Map([['id', 0]]);
  for (let left = 1 + author.below(4); left > 0; left--) {
    tree.set(KEYS[author.below(KEYS.length)]!, makeValue(author, depth + 1));
  }
  return tree;
}

function change(author: Author, tree: Tree, depth = 1): Tree {
  const copy = new Map(tree);
  for (let left = 1 + author.below(2); left > 0; left--) {
    const key = KEYS[author.below(KEYS.length)]!;
    const old = copy.get(key);
    if (author.below(5) === 0) copy.delete(key);
    else
      copy.set(
        key,
        isTree(old) ? change(author, old, depth + 1) : makeValue(author, depth),
      );
  }
  return copy;
}

function sorted(value: unknown): unknown {
  if (!isTree(value)) return value;
  return new Map(
    [...value.keys()].sort().map((key) => [key, sorted(value.get(key))]),
  );
}

function plain(value: unknown): unknown {
  if (!isTree(value)) return value;
  return Object.fromEntries(
    [...value].map(([key, item]) => [key, plain(item)]),
  );
}

/** Each leaf and each map under its path, so that the oracle needs no recursion. */
function facts(
  value: unknown,
  path = '',
  into = new Map<string, string>(),
): Map<string, string> {
  const isMap =
    typeof value === 'object' && value !== null && !Array.isArray(value);
  into.set(path, isMap ? 'map' : JSON.stringify(value));
  if (isMap) {
    for (const [key, item] of Object.entries(value))
      facts(item, `${path}/${key}`, into);
  }
  return into;
}

function oracle(sides: Tree[]): Map<string, string> | undefined {
  const [base, edited, generated] = sides.map((tree) => facts(plain(tree)));
  const paths = [
    ...new Set([base!, edited!, generated!].flatMap((own) => [...own.keys()])),
  ];
  const below = (own: Map<string, string>, top: string): string =>
    paths
      .filter((path) => `${path}/`.startsWith(`${top}/`))
      .map((path) => own.get(path))
      .join('|');
  const result = new Map<string, string>();
  for (const path of paths) {
    const [old, yours, theirs] = [base!, edited!, generated!].map((own) =>
      own.get(path),
    );
    const versions = new Set(
      [base!, edited!, generated!].map((own) => below(own, path)),
    );
    if (
      versions.size === 3 &&
      [old, yours, theirs].some((fact) => fact !== 'map')
    )
      return undefined;
    const fact = yours === old ? theirs : yours;
    if (fact !== undefined) result.set(path, fact);
  }
  return result;
}

const FORMATS = {
  'a.json': {
    print: (tree: unknown, style: number) =>
      `${JSON.stringify(plain(tree), null, [2, 4, '\t', 0][style])}\n`,
    read: (text: string): unknown => JSON.parse(text),
  },
  'a.yaml': {
    print: (tree: unknown, style: number) =>
      stringify(tree, {
        indent: [2, 4, 3, 2][style]!,
        indentSeq: style < 3,
        aliasDuplicateObjects: false,
      }),
    read: (text: string): unknown => parse(text),
  },
};

test.each(Object.entries(FORMATS))(
  '%s merges exactly when its data does, and to that data',
  { timeout: 0 },
  (path, { print, read }) => {
    let merges = 0;
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      const author = new Author(seed);
      const tree = makeTree(author, 0);
      const [yours, theirs] = [change(author, tree), change(author, tree)];
      const usual = author.below(4);
      const style = (): number =>
        author.below(3) === 0 ? author.below(4) : usual;
      const texts = {
        base: print(tree, usual),
        edited: print(author.below(4) === 0 ? sorted(yours) : yours, style()),
        generated: print(theirs, style()),
      };
      const result = mergeText({ path, ...texts });
      const found =
        result.kind === 'merged' ? facts(read(result.text)) : undefined;
      const story = [
        `Seed ${seed}`,
        ...Object.values(texts),
        found && JSON.stringify(result),
      ].join('\n');
      expect.soft(found, story).toEqual(oracle([tree, yours, theirs]));
      if (found) merges++;
    }
    expect(merges).toBeGreaterThan(RUNS / 2);
  },
);
