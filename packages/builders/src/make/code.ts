import { lex } from '../code/lex';
import { outline } from '../code/outline';
import type { Code, Raw } from '../nodes/code';
import { callOf, Source, type Typed } from '../nodes/code-source';
import { isEmpty, isExpression, isNode, type Node } from '../nodes/node';
import type { TypeNode } from '../nodes/types';
import { expandWhens, isWhen, presentParts } from '../nodes/when';
import { fill } from '../splice/fill';
import { checkArguments, isMapCall } from './arguments';
import { create, NONE } from './create';
import {
  describe,
  expectList,
  expectText,
  refuse,
  refuseArgument,
} from './expect';
import { toStatement } from './signatures';
import { value } from './value';

/** A template in the source is one object on every call. */
const templates = new WeakMap<TemplateStringsArray, Typed>();

/**
 * Free code: statements, a value, a type or JSX. A node inside it brings its
 * import, and data becomes a literal. Backslashes are kept as typed, except
 * before a backtick or `${`. Splice a list with `join`.
 *
 * @example code`return ${external('node:fs', 'existsSync')}(${fileName});`
 */
export function code(
  strings: TemplateStringsArray,
  ...values: unknown[]
): Code {
  let typed = templates.get(strings);
  if (!typed) {
    if (!Array.isArray(strings?.raw)) {
      const hint = 'Write code`…`, or use raw(text) for text made elsewhere.';
      refuseArgument('code', 'a template literal', strings, hint);
    }
    const pieces = strings.raw.map((piece) =>
      piece.replace(
        /\\(?:(`|\$\{)|\$\\\{|[^])/g,
        (all: string, sign?: string) =>
          all === '\\$\\{' ? '${' : (sign ?? all),
      ),
    );
    typed = { pieces, call: callOf(code), isTagged: true };
    templates.set(strings, typed);
  }
  // A caller that is no template literal may give too few values, or too many.
  checkArguments('code', arguments, typed.pieces.length);
  values.length = typed.pieces.length - 1;
  return fill(typed, Array.from(values, unwrapWhen));
}

/**
 * Items with a separator between them, for `code` or a body. Each is a node, or
 * data. `false`, `null` and `undefined` are data too: filter them out first.
 * With only a line break between them, they are statements, members or children.
 *
 * @example code`[${join(names, ', ')}]`
 */
export function join(items: Iterable<unknown>, separator = '\n'): Code {
  if (isMapCall(arguments)) return join(items);
  checkArguments('join', arguments, 2);
  const all = expandWhens(expectList(items, 'join'));
  return toList(all, expectText(separator, 'join'), {
    call: callOf(join),
    list: 'join',
  });
}

/** In a hole, a `when` is its one node, or its nodes a line each. */
function unwrapWhen(given: unknown): unknown {
  if (!isWhen(given)) return given;
  if (given.length === 1) return given[0];
  const nodes = presentParts(given).map((part) =>
    isNode(part) ? part : value(part),
  );
  return toList(nodes, '\n', { call: callOf(code), list: 'when' });
}

function toList(
  items: readonly unknown[],
  separator: string,
  origin: Pick<Typed, 'call' | 'list'>,
): Code {
  const all = items.filter((item) => !isEmpty(item));
  const between = all.slice(1).map(() => separator);
  const pieces = all.length > 0 ? ['', ...between, ''] : [''];
  return fill(
    { ...origin, pieces, isTagged: false },
    /^\s*\n\s*$/.test(separator) ? all.map(toLine) : all,
  );
}

function toLine(item: unknown): Node {
  if (isNode(item)) return isExpression(item) ? toStatement(item) : item;
  if (item instanceof Promise) {
    refuse(
      'join() got a promise.',
      'Await the items first, as in join(await Promise.all(items)).',
    );
  }
  return refuse(
    `join() got ${describe(item)}, which is data, for a line of its own.`,
    "Write a statement as code`…`, or give a separator such as ', '.",
  );
}

/** Text that is printed exactly as it is. Never make it from untrusted data. */
export function raw(text: string): Raw {
  checkArguments('raw', arguments, 1);
  return createRaw(expectText(text, 'raw'), undefined, callOf(raw));
}

/** A type that is printed exactly as it is, in parentheses if it needs them. */
export function rawType(text: string): TypeNode {
  checkArguments('rawType', arguments, 1);
  if (expectText(text, 'rawType').trim() === '') {
    refuseArgument('rawType', 'the text of a type', text);
  }
  return createRaw(text, 'type', callOf(rawType));
}

function createRaw(text: string, role: Raw['role'], call: Typed['call']): Raw {
  const lexed = lex([text]);
  const { balance, unmatched } = lexed;
  const source = new Source({
    text: { pieces: [text], call, isTagged: false, balance, unmatched },
    values: NONE,
    start: 'code',
    refusal: undefined,
  });
  return create({ kind: 'raw', text, role, outline: outline(lexed), source });
}
