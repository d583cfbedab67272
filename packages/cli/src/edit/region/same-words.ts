import { isSameValue } from '../data/values';
import { readYaml } from '../data/yaml-document';
import { languageOf } from '../language';
import { toLf } from '../lines';

/** Files in which indentation, or quotes and semicolons, are more than layout. */
const INDENTED = /\.(py|pug|sass|haml|coffee|mk)$|[\\/]Makefile$/i;
const SHELL = /\.(sh|bash|zsh)$/i;

/** Whether two texts differ only in what a formatter may change. */
export function hasSameWords(file: string, a: string, b: string): boolean {
  const differIn = (pattern: RegExp): boolean =>
    `${a.match(pattern)}` !== `${b.match(pattern)}`;
  if (INDENTED.test(file) && differIn(/^[ \t]*(?=\S)/gm)) return false;
  if (SHELL.test(file) && differIn(/["';]/g)) return false;
  return (
    withoutLayout(file, a) === withoutLayout(file, b) &&
    (languageOf(file) !== 'yaml' || hasSameData(a, b))
  );
}

function withoutLayout(file: string, text: string): string {
  let plain = toLf(text);
  if (/\.(mdx?|markdown)$/i.test(file)) plain = plainMarkdown(plain);
  if (/\.(css|scss|less|pcss)$/i.test(file)) plain = plainStyles(plain);
  if (/\.(html?|vue|md)$/i.test(file)) plain = plain.replaceAll('/>', '>');
  if (languageOf(file) === 'yaml') plain = plain.replace(/(?<=\w)''/g, "'");
  return (
    plain
      .replace(/\\?["']/g, "'")
      // At the start of a line, a semicolon may begin a comment.
      .replace(/(?<=\S[ \t]*);/g, ' ')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{}[\](),:|<>=]) ?/g, '$1')
      .trim()
      .replace(/,(?=[}\])]|$)/g, '')
  );
}

function plainMarkdown(text: string): string {
  return text
    .replace(/^[ \t|:-]+$/gm, (rule) => rule.replace(/-+/g, '-'))
    .replace(/^[ \t]*([*_][ \t]*){3,}$/gm, '-')
    .replace(/^[ \t]*\||\|[ \t]*$/gm, '')
    .replace(/^[ \t]*[*+](?= )/gm, '-')
    .replace(/\\(?=[*_])/g, '')
    .replaceAll('*', '_');
}

function plainStyles(text: string): string {
  return text
    .replace(/(?<=:[^;{}]*)#[\da-f]{3,8}\b/gi, (hex) => hex.toLowerCase())
    .replace(/(?<![\w.])\d*\.\d+/g, (number) => String(Number(number)))
    .replace(/\s*([+~/*!])\s*/g, '$1');
}

/** In YAML, indentation and quotes can change the data. A part that can't be read alone passes. */
function hasSameData(a: string, b: string): boolean {
  const one = readYaml(`${a.trimEnd()}\n`, false);
  const other = readYaml(`${b.trimEnd()}\n`, false);
  if ('root' in one && 'root' in other)
    return isSameValue(one.data, other.data);
  return !('root' in one) && !('root' in other);
}
