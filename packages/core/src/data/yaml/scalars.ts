import type { ScalarTag } from 'yaml';
import { describe, describeThrown } from '../../messages/describe';
import { isRoundedDecimal, isRoundedInteger, SAFE_LENGTH } from '../digits';
import { syntaxError } from '../source';
import { resolveAs, STANDARD } from './dialect';
import type { Properties, Reading } from './reading';

/** A scalar whose quotes, escapes and line breaks are resolved, but not its type. */
export interface ScalarText {
  readonly text: string;
  readonly isPlain: boolean;
  readonly offset: number;
}

export function readScalar(
  reading: Reading,
  scalar: ScalarText,
  properties: Properties | undefined,
): unknown {
  const anchor = reading.open(properties, scalar.offset);
  const type = typeOf(reading, scalar, properties);
  const data = type ? convert(reading, scalar, type, properties) : scalar.text;
  if (anchor) reading.close(anchor, data, scalar.text);
  reading.noteText(data, scalar.text);
  return data;
}

/** A key is the text that was typed: `1.0` and `007` stay as they are. */
export function readKey(
  reading: Reading,
  scalar: ScalarText,
  properties: Properties | undefined,
): string {
  if (properties?.anchor) {
    readScalar(reading, scalar, properties);
  } else {
    reading.open(undefined, scalar.offset);
    if (properties) typeOf(reading, scalar, properties);
  }
  return scalar.text;
}

function typeOf(
  reading: Reading,
  { text, isPlain }: ScalarText,
  properties: Properties | undefined,
): ScalarTag | undefined {
  const { dialect, source } = reading;
  const tag = properties?.tag;
  if (tag?.name === '!') return undefined;
  if (tag && dialect.hasTag(tag.name)) {
    const type = dialect.typeFor(tag.name, text);
    if (type) return type;
    const summary = `The YAML is not valid: ${describe(text)} is no ${tag.text}.`;
    throw syntaxError(source, tag.offset, summary);
  }
  if (tag) reading.findings.add('unknown-tag', tag.offset, tag.text);
  return isPlain ? dialect.typeOf(text) : undefined;
}

function convert(
  reading: Reading,
  scalar: ScalarText,
  type: ScalarTag,
  properties: Properties | undefined,
): unknown {
  let data: unknown;
  try {
    data = resolveAs(type, scalar.text);
  } catch (error) {
    const summary = `The YAML is not valid: ${describeThrown(error)}.`;
    const { offset } = properties?.tag ?? scalar;
    throw syntaxError(reading.source, offset, summary);
  }
  return typeof data === 'number'
    ? checkNumber(reading, scalar, type, data)
    : data;
}

const INTEGER = `${STANDARD}int`;

function checkNumber(
  { findings, options }: Reading,
  { text, offset }: ScalarText,
  type: ScalarTag,
  value: number,
): number | bigint {
  // These are `.inf` and `.nan`, or what YAML 1.1 makes of `0x_`.
  if (Number.isNaN(value) || (text.at(-4) === '.' && /f$/i.test(text)))
    return value;
  if (options.asWritten) {
    if (String(value) !== text)
      findings.add('respelled-number', offset, text, value);
  } else if (type.tag === INTEGER) {
    // YAML 1.2 reads `0644` as 644, which is neither the text nor the octal number that is meant.
    if (/^[-+]?0\d+$/.test(text) && type.format !== 'OCT' && !options.keepText)
      findings.add('respelled-number', offset, text, value);
    if (Number.isSafeInteger(value)) return value;
    const exact = (): bigint => resolveAs(type, text, true) as bigint;
    if (options.bigint) return exact();
    if (!Number.isFinite(value) || isRoundedInteger(String(exact()), value))
      findings.add('rounded-integer', offset, text, value);
  } else if (text.length > SAFE_LENGTH || type.format === 'EXP') {
    if (type.format !== 'TIME' && isRoundedDecimal(text, value))
      findings.add('rounded-number', offset, text, value);
  }
  return value;
}
