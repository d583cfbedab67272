// What each value becomes, by the kind of place that it stands in.
import type { Sketch } from '../code/sketch';
import { TscgenError } from '../error';
import { list, NONE } from '../make/create';
import { describe, refuse } from '../make/expect';
import { value } from '../make/value';
import { isIdentifierName } from '../names/identifiers';
import type { Code, Splice } from '../nodes/code';
import { sourceOf } from '../nodes/code-source';
import {
  isEmpty,
  isExpression,
  isNode,
  isPattern,
  type Node,
} from '../nodes/node';
import { childText, inBraces, valueText, type Side } from './jsx-text';
import { checkList, itemsOf } from './lists';
import { literalText, type Surroundings } from './literal-text';
import { farNeighbours, isFreeText } from './neighbours';

const BEFORE_NAME =
  /^(?:const|let|var|function|class|enum|interface|namespace|new)$/;

/** One hole of a sketch, with all the values that go into the sketch. */
export interface Filling extends Surroundings {
  readonly sketch: Sketch;
  readonly values: readonly unknown[];
  readonly index: number;
  /** Whether earlier text in a hole left a bracket open, or closed one. */
  readonly isUnsettled: boolean;
}

/** The text of data that can stand inside a literal. */
export function textOf(given: unknown): string | undefined {
  const isText = /^(?:string|number|boolean|bigint)$/.test(typeof given);
  return isText ? String(given) : undefined;
}

/** The items of a `join` that holds nothing but text. */
export function textsIn(
  given: unknown,
): { texts: string[]; separator: string } | undefined {
  const texts = itemsOf(given)?.map(textOf);
  if (!texts?.every((text) => text !== undefined)) return undefined;
  return { texts, separator: sourceOf(given as Code).text.pieces[1] ?? '' };
}

/** In JSX, `value('a')` is the same as `'a'`. */
function dataOf(given: unknown): unknown {
  return isNode(given) && given.kind === 'literal' ? given.value : given;
}

/** Nothing, if the value leaves no trace. */
export function splice(filling: Filling): Splice | undefined {
  const { hole, values, index } = filling;
  const given = values[index];
  checkList(given, filling.sketch, index);
  const content = isEmpty(given) ? (given as Node) : contentOf(given, filling);
  if (content === '') return undefined;
  const isText = typeof content === 'string';
  const { mode, offset, before, after, nested, literal } = hole;
  return Object.freeze({
    node: isText ? value(given) : content,
    text: isText ? content : undefined,
    mode,
    offset,
    before,
    after,
    nested: nested || literal !== undefined,
    parameters: parametersOf(filling),
    list: hole.list,
    followsOpenLine: hole.followsOpenLine,
    ...farNeighbours(filling.sketch.holes, values, index),
  });
}

function parametersOf({ hole, values }: Filling): readonly string[] {
  if (hole.parameters.length === 0) return NONE;
  const names = hole.parameters.flatMap((parameter) => {
    if (typeof parameter === 'string') return parameter;
    const node = values[parameter];
    if (!isNode(node)) return [];
    return node.kind === 'identifier'
      ? node.name
      : isPattern(node)
        ? node.names
        : [];
  });
  return list(names);
}

/** A node to print, or finished text. */
function contentOf(given: unknown, filling: Filling): Node | string {
  const { mode, isDoubtful } = filling.hole;
  if (isNode(given) && given.kind === 'raw') return given;
  if (isDoubtful && !isSameAnywhere(given)) throw doubtful(given);
  switch (mode) {
    case 'code':
      return inCode(given, filling);
    case 'jsxChild':
    case 'jsxValue':
      return inJsx(given, filling);
    case 'jsxName':
    case 'jsxAttributes':
      return inTag(given, filling);
    default:
      return inLiteral(given, filling);
  }
}

/** Whatever the place, these print as one word. */
function isSameAnywhere(given: unknown): boolean {
  return Number.isSafeInteger(given) && (given as number) >= 0;
}

function doubtful(given: unknown): TscgenError {
  return new TscgenError(
    'unsafe-splice',
    `The text around ${describe(given)} can be read in two ways, so it is not clear how to write it.`,
    {
      hint: 'Keep a JSX element whole in one piece of code, or wrap it in <>…</>. Write a cast with `as`, and end the statement before a regular expression with a semicolon.',
    },
  );
}

function toNode(given: unknown): Node {
  if (Array.isArray(given)) {
    refuse(
      'An array in code could be a list of items or an array literal.',
      'Say which, with join(items, separator) or value(items).',
    );
  }
  return isNode(given) ? given : value(given);
}

function inCode(given: unknown, { hole, left, right }: Filling): Node {
  if (
    typeof given === 'string' &&
    (BEFORE_NAME.test(hole.before) ||
      /[\w$]\0|\0[\w$]|(?<!\.\.)\.\0/.test(`${left}\0${right}`))
  ) {
    refuse(
      `In code, ${describe(given)} becomes a string literal, but it stands where a name would.`,
      'Build the whole name first, and splice identifier(name) or member(object, key).',
    );
  }
  return toNode(given);
}

function inLiteral(given: unknown, filling: Filling): Node | string {
  if (isNode(given) && given.kind === 'identifier') return given;
  const items = textsIn(given);
  if (items && filling.hole.mode === 'regExp') {
    // The separator was typed, so it keeps its meaning, as `|` must.
    const around = { ...filling, left: '', right: '' };
    return items.texts
      .map((item) => literalText(item, around))
      .join(items.separator);
  }
  const text = textOf(given);
  const isAttribute = filling.hole.mode === 'jsxString';
  if (text === undefined && isAttribute) {
    refuse(
      `The quotes of a JSX attribute can't hold ${describe(given)}.`,
      'Leave out the quotes, as in title=${value}; templateString() joins text and values.',
    );
  }
  if (text === undefined) {
    refuse(
      `A string, comment or pattern in code can't hold ${describe(given)}.`,
      'Splice text or a join() of texts there, or move it outside the quotes.',
    );
  }
  // An attribute stays in quotes only if its data needs no escapes.
  return isAttribute ? text : literalText(text, filling);
}

function inJsx(given: unknown, filling: Filling): Node | string {
  const { hole, sketch, values, index, isUnsettled } = filling;
  const data = dataOf(given);
  if (hole.mode === 'jsxValue' && typeof data === 'string') {
    return valueText(data);
  }
  const text = hole.mode === 'jsxChild' ? textOf(data) : undefined;
  if (text !== undefined) {
    if (isUnsettled) return inBraces(text);
    if (typeof data !== 'string' && !filling.left.includes('&')) return text;
    const side = (piece: number, beyond: number): Side => ({
      text: sketch.typed.pieces[piece] as string,
      meetsData: textOf(dataOf(values[beyond])) !== undefined,
    });
    return childText(text, side(index, index - 1), side(index + 1, index + 1));
  }
  const node = toNode(given);
  // `join` takes an expression on a line of its own for a statement.
  if (node.kind === 'expressionStatement') return node.value;
  if (isExpression(node)) return node;
  return refuse(
    `JSX can't hold ${describe(node)} as a child or an attribute's value.`,
    'Splice text, an expression or code there.',
  );
}

function inTag(given: unknown, { hole }: Filling): Node {
  const isAttribute = hole.mode === 'jsxAttributes';
  const node = isNode(given) ? given : undefined;
  if (node && (isFreeText(node) || isTagName(node))) return node;
  if (node?.kind === 'spread' && isAttribute) return node;
  // As in `<h${level}>`.
  if (isSameAnywhere(given)) return value(given);
  throw new TscgenError(
    'unsafe-splice',
    `In JSX, ${describe(given)} stands where the name of ${isAttribute ? 'an attribute' : 'a tag'} would.`,
    {
      hint: isAttribute
        ? 'Splice identifier(name) for a name, or spread({ [name]: value }) for attributes from data.'
        : 'Splice a reference or identifier(name).',
    },
  );
}

function isTagName(node: Node): boolean {
  if (node.kind !== 'member') {
    return /^(?:identifier|global|reference|external)$/.test(node.kind);
  }
  const { key, optional, object } = node;
  const isDotted = typeof key === 'string' && isIdentifierName(key);
  return isDotted && !optional && isTagName(object);
}
