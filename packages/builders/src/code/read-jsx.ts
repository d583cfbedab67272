import type { Mode } from '../nodes/code';
import { readLiteral, skipBlanks } from './literals';
import { readInner, TOKEN } from './read-code';
import { SLOT, type Reader } from './reader';

const NAME = /[$_\p{ID_Start}\0][-$.:\p{ID_Continue}\0]*/uy;
const OPENING =
  /<(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*(>|[$_\p{ID_Start}\0][-$.:\p{ID_Continue}\0]*)/uy;
export const CLOSING =
  /<\/\s*(?:[$_\p{ID_Start}\0][-$.:\p{ID_Continue}\0]*\s*)?>/uy;
const STRING = /"[^"]*"|'[^']*'/y;

/** `<T,>`, `<T = A>` and `<T extends A>` are type parameters even beside JSX. */
const TYPE_PARAMETERS =
  /<\s*(?:const\s+)?[$\p{ID_Continue}\0]+(?:\s*[,=]|\s+extends\s+[^\s=>/])/uy;
/** So is `<T>` where a signature starts with it, as a type or a member may. */
const SIGNATURE = /<\s*(?:const\s+)?([$\p{ID_Continue}\0]+)\s*>\s*\(/uy;
const ARROW_SIGNATURE = /[^<>()]*(?:\([^<>()]*\)[^<>()]*)*\)\s*=>/y;

/** These start a type, so `<keyof T>` is no tag with an attribute. */
const TYPE_WORD =
  /^(?:abstract|any|bigint|boolean|const|false|import|keyof|never|new|null|number|object|readonly|string|symbol|this|true|typeof|undefined|unique|unknown|void)$/;
/** No type goes on like this after its first name. */
const ONLY_IN_TAG =
  /\s*(?:\/>|\{\s*\.\.\.|\0\s*=)|\s+(?!extends\b)[$_\p{ID_Start}]/uy;

/** Reads an element, if one starts at this `<`. */
export function readJsx(reader: Reader): boolean {
  if (!reader.hasJsx || reader.peek(TYPE_PARAMETERS)) return false;
  const [signature, parameter = ''] = reader.peek(SIGNATURE) ?? [];
  if (signature !== undefined) {
    const isArrow = reader.peek(ARROW_SIGNATURE, reader.at + signature.length);
    if (isArrow || !reader.closesTag(parameter)) return false;
  }
  const [opening, name = ''] = reader.peek(OPENING) ?? [];
  if (opening === undefined) return false;
  reader.firstTag ??= judgeTag(reader, name, reader.at + opening.length);
  readElement(reader);
  return true;
}

function judgeTag(
  reader: Reader,
  name: string,
  end: number,
): Reader['firstTag'] {
  if (TYPE_WORD.test(name)) return 'possible';
  if (/[->:]/.test(name) || reader.peek(ONLY_IN_TAG, end)) return 'certain';
  return /^[a-z][a-z\d]*$/.test(name) ? 'likely' : 'possible';
}

/** A closing tag in code belongs to an element that some other text opened. */
export function readStrayClosingTag(reader: Reader): boolean {
  if (!reader.peek(CLOSING)) return false;
  reader.isFaulty = true;
  readClosingTag(reader);
  // What follows may be more of that text's children, up to a sign of code.
  const [rest] = reader.peek(/[^,:;)}<]*/y) as RegExpExecArray;
  reader.doubtUntil = reader.at + rest.length;
  return true;
}

function readElement(reader: Reader): void {
  const offset = reader.at;
  readSign(reader, '<');
  skipBlanks(reader);
  const name = readName(reader, 'jsxName');
  skipTypeArguments(reader);
  const end = readAttributes(reader, false);
  if (end === '/>') return;
  if (end === '>' && readChildren(reader)) {
    if (readClosingTag(reader) === name) return;
  } else {
    reader.unclosedTag ??= offset;
  }
  reader.isFaulty = true;
}

function readSign(reader: Reader, sign: string): void {
  for (const character of sign) reader.add(character);
  reader.at += sign.length;
}

function readName(reader: Reader, mode: Mode): string {
  const name = reader.peek(NAME)?.[0] ?? '';
  const end = reader.at + name.length;
  while (reader.at < end) readToken(reader, mode);
  return name;
}

function readToken(reader: Reader, mode: Mode): void {
  const [text, word] = reader.peek(TOKEN) as RegExpExecArray;
  if (text === SLOT) return reader.addSlot(mode);
  // `-=` and the like are two signs here.
  const token = word ?? (/^\d/.test(text) ? text : text.slice(0, 1));
  reader.add(token, word !== undefined);
  reader.at += token.length;
}

/** `<List<Row> rows={rows} />` */
function skipTypeArguments(reader: Reader): void {
  skipBlanks(reader);
  if (reader.text[reader.at] !== '<') return;
  let depth = 0;
  do {
    const string = reader.peek(STRING)?.[0];
    if (string) {
      reader.add('"');
      readLiteral(reader, string[0] as Mode, string.length);
    } else if (reader.peek(/=>/y)) {
      reader.add('=>');
      reader.at += 2;
    } else {
      if (reader.peek(/</y)) depth++;
      if (reader.peek(/>/y)) depth--;
      readToken(reader, 'code');
    }
    skipBlanks(reader);
  } while (depth > 0 && !reader.isDone);
}

/** Reads through the end of an opening tag, and gives that end if there is one. */
export function readAttributes(
  reader: Reader,
  startsWithValue: boolean,
): string | undefined {
  let isValue = startsWithValue;
  for (skipBlanks(reader); !reader.isDone; skipBlanks(reader)) {
    const character = reader.text[reader.at];
    const end = reader.peek(/\/\s*>|>/y)?.[0];
    const string = reader.peek(STRING)?.[0];
    if (end) {
      readSign(reader, end);
      return end === '>' ? end : '/>';
    } else if (character === '{') {
      readContainer(reader);
    } else if (isValue && string) {
      reader.add('"');
      readLiteral(reader, 'jsxString', string.length);
    } else if (isValue && character === SLOT) {
      reader.addSlot('jsxValue');
    } else if (isValue && character === '<') {
      readElement(reader);
    } else if (readName(reader, 'jsxAttributes') === '') {
      if (character !== '=') reader.isFaulty = true;
      readToken(reader, 'jsxAttributes');
    }
    isValue = character === '=';
  }
  return undefined;
}

function readContainer(reader: Reader): void {
  reader.at++;
  readInner(reader, '{');
  if (!reader.isDone) reader.at++;
}

/** Reads up to a closing tag, and says whether there is one. */
export function readChildren(reader: Reader): boolean {
  while (!reader.isDone) {
    const character = reader.text[reader.at];
    if (character === SLOT) reader.addSlot('jsxChild');
    else if (character === '{') readContainer(reader);
    else if (reader.peek(CLOSING)) return true;
    else if (reader.peek(OPENING)) readElement(reader);
    else readProse(reader);
  }
  return false;
}

/** Reads a closing tag, and gives its name. */
export function readClosingTag(reader: Reader): string {
  readSign(reader, '</');
  skipBlanks(reader);
  const name = readName(reader, 'jsxName');
  skipBlanks(reader);
  readSign(reader, '>');
  return name;
}

/**
 * The words of JSX text count among those of the code, so no import takes one
 * as its name. What follows a quote or `//` on its line is left out.
 */
function readProse(reader: Reader): void {
  const [text] = reader.peek(/[^][^<{\0]*/y) as RegExpExecArray;
  if (/[<>}]/.test(text)) reader.isFaulty = true;
  const unquoted = text.replace(/(['"]).*?(?:\1|$)|\/\/.*/gm, '"');
  for (const [token, word] of unquoted.matchAll(PROSE_TOKEN)) {
    reader.add(token, word !== undefined, true);
  }
  reader.at += text.length;
}

const PROSE_TOKEN =
  /([$_\p{ID_Start}][$\p{ID_Continue}]*)|\d[\w.]*|\.\.\.|\S/gu;
