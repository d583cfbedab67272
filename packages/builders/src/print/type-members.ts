import {
  breakParent,
  concat,
  hardLine,
  ifBreak,
  indent,
  line,
  type Layout,
} from '../layout/layout';
import { isIdentifierName } from '../names/identifiers';
import type {
  CallSignature,
  Properties,
  Property,
  TypeMember,
} from '../nodes/members';
import { isEmpty } from '../nodes/node';
import type { TypeNode } from '../nodes/types';
import { printText } from './code';
import type { PrintContext } from './context';
import { docText, withDoc } from './doc';
import { quote } from './escape';
import { headingsOf } from './forms';
import { printIndexSignature, printMethodName } from './members';
import { printOnOneLine } from './one-line';
import { printSignature } from './signatures';
import { printType } from './types';

const LAST_SEMICOLON = ifBreak(';');

/** The start of a line in a top-level interface. */
const MARGIN = '\n  ';

/**
 * The braces and the members. The caller makes the group, so that it decides
 * what breaks together with them.
 */
export function printObjectType(
  members: readonly TypeMember[],
  context: PrintContext,
): Layout {
  const parts = printMembers(members, context, line);
  if (parts.at(-1) === ';') parts[parts.length - 1] = LAST_SEMICOLON;
  return parts.length === 0 ? '{}' : ['{', indent(parts), line, '}'];
}

export function printInterfaceBody(
  members: readonly TypeMember[],
  context: PrintContext,
): Layout {
  const parts = printMembers(members, context, hardLine);
  return parts.length === 0 ? '{}' : ['{', indent(parts), hardLine, '}'];
}

/** One member, without the line break before it. */
export function printTypeMember(
  member: TypeMember,
  context: PrintContext,
): Layout {
  return printMembers([member], context, hardLine).slice(1);
}

/** Three parts for each member: the gap before it, itself, and its end. */
function printMembers(
  members: readonly TypeMember[],
  context: PrintContext,
  gap: Layout,
): Layout[] {
  const parts: Layout[] = [];
  for (const member of members) {
    if (member.kind === 'properties') {
      addProperties(parts, member, context, gap);
    } else if (member.kind === 'indexSignature') {
      parts.push(gap, printIndexSignature(member, context), ';');
    } else if (member.kind === 'callSignature') {
      parts.push(gap, printCallSignature(member, context), ';');
    } else if (member.kind === 'method') {
      const name = printMethodName(member, 'typeMethod', context);
      for (const { signature, doc } of headingsOf(member, false)) {
        const printed = printSignature(signature, context, 'typeMethod');
        parts.push(gap, withDoc(doc, [name, printed]), ';');
      }
    } else if (!isEmpty(member)) {
      parts.push(gap, printText(member, context, 'statement'), breakParent);
    }
  }
  return parts;
}

function addProperties(
  parts: Layout[],
  { keys, values }: Properties,
  context: PrintContext,
  gap: Layout,
): void {
  const startsAtMargin = gap === hardLine && context.isTopLevel;
  // Properties that need no layout become one piece of text, line breaks and all.
  let run = '';
  for (let at = 0; at < keys.length; at++) {
    const value = values[at] as TypeNode | Property;
    const isModified = value.kind === 'property';
    const type = isModified ? value.type : value;
    const doc = isModified ? value.doc : undefined;
    const head = printPropertyHead(keys[at] as string, value);
    const text = startsAtMargin && printOnOneLine(head, type, context);
    if (text) {
      const whole = doc ? docText(doc, MARGIN) + MARGIN + text : text;
      run = run ? `${run};${MARGIN}${whole}` : whole;
      continue;
    }
    if (run) parts.push(gap, run, ';');
    run = '';
    parts.push(gap, withDoc(doc, concat(head, printType(type, context))), ';');
  }
  if (run) parts.push(gap, run, ';');
}

/** All that comes before the type, as in `readonly id?: `. */
export function printPropertyHead(
  key: string,
  value: TypeNode | Property,
): string {
  const name = isIdentifierName(key) ? key : quote(key);
  if (value.kind !== 'property') return `${name}: `;
  return `${value.readonly ? 'readonly ' : ''}${name}${value.optional ? '?: ' : ': '}`;
}

export function printCallSignature(
  { signature, doc }: CallSignature,
  context: PrintContext,
): Layout {
  const prefix = signature.isConstructor ? 'new ' : '';
  return withDoc(doc, [prefix, printSignature(signature, context, 'call')]);
}
