import { stringify, type ScalarTag, type Tags } from 'yaml';
import { isContent, toPlainData } from './plain-data';
import type { Printer } from './printer-context';

export const yamlPrinter: Printer = {
  name: 'yaml',
  print(fileName, getData) {
    const data = getData();
    if (isContent(data) || !/\.ya?ml$/i.test(fileName)) return data;
    return stringify(toPlainData(data, 'YAML'), {
      compat: 'yaml-1.1',
      customTags: (tags: Tags) => [escapedText, exponent, ...tags],
      aliasDuplicateObjects: false,
      lineWidth: 0,
    });
  },
};

/** The library prefers a tag that has a test, and quotes any text that passes it. */
const NO_TEXT = /(?!)/;

/** Line breaks in YAML 1.1 alone, and characters that a strict reader refuses. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Text that the library would leave in a form that some readers get wrong. */
const escapedText: ScalarTag = {
  tag: 'tag:yaml.org,2002:str',
  default: true,
  test: NO_TEXT,
  identify: (value) =>
    typeof value === 'string' &&
    (/^(=|<<)$|^[ \t\n]+$|^\n*[ \t].*\n|^[^\n]*\t[^\n]*$/s.test(value) ||
      value.search(UNSAFE) >= 0),
  resolve: (text) => text,
  stringify: ({ value }) =>
    JSON.stringify(value).replace(
      UNSAFE,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
};

/** YAML 1.1 reads `1e+21` as text: a float needs its point. */
const exponent: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: NO_TEXT,
  identify: (value) =>
    typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};
