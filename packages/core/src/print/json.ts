import { splitComment } from './comment-lines';
import { isContent, toPlainData } from './plain-data';
import type { Printer } from './printer-context';

export const jsonPrinter: Printer = {
  name: 'json',
  print(fileName, getData) {
    const data = getData();
    if (isContent(data) || !/\.jsonc?$/i.test(fileName)) return data;
    const text = /c$/i.test(fileName)
      ? printEntry('', toPlainData(data, 'JSONC'), '')
      : printJson(toPlainData(data, 'JSON'));
    return `${text}\n`;
  },
};

/** With `JSON.stringify` a large file takes half the time, but it refuses a bigint. */
function printJson(data: unknown): string {
  try {
    return JSON.stringify(data, null, 2);
  } catch {
    return printValue(data, '');
  }
}

/** A value with its comment and its key, laid out as by `JSON.stringify`. */
function printEntry(key: string, value: unknown, margin: string): string {
  const { lines, data } = splitComment(value);
  const comment = lines.map((line) => `${margin}//${line && ' '}${line}\n`);
  return comment.join('') + margin + key + printValue(data, margin);
}

function printValue(data: unknown, margin: string): string {
  if (typeof data === 'bigint') return String(data);
  if (typeof data !== 'object' || data === null) return JSON.stringify(data);
  const inner = `${margin}  `;
  const entries = Array.isArray(data)
    ? data.map((item) => printEntry('', item, inner))
    : Object.entries(data).map(([key, item]) =>
        printEntry(`${JSON.stringify(key)}: `, item, inner),
      );
  const body = entries.length > 0 ? `\n${entries.join(',\n')}\n${margin}` : '';
  return Array.isArray(data) ? `[${body}]` : `{${body}}`;
}
