import type { Printer } from '@tscgen/core';

type Sections = Record<string, Record<string, string | number | boolean>>;

/** Prints `{ section: { key: value } }` in files that end in `.ini`. */
export const iniPrinter: Printer = {
  name: 'ini',
  print(fileName, getData) {
    const data = getData();
    if (!fileName.endsWith('.ini') || typeof data === 'string') return data;
    return Object.entries(data as Sections)
      .map(([section, values]) => {
        const lines = Object.entries(values).map(
          ([key, value]) => `${key} = ${quote(String(value))}\n`,
        );
        return `[${section}]\n${lines.join('')}`;
      })
      .join('\n');
  },
};

/** Unquoted, a semicolon would start a comment, and a line break a new key. */
function quote(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : JSON.stringify(text);
}
