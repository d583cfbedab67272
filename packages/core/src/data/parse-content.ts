import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { locate, report } from '../context/warn';
import { describe } from '../messages/describe';
import { decodeText } from './decode';
import { formatOf, parseData as parse } from './parse-data';
import { checkReadOptions, type ReadOptions } from './read-options';

const STARTS_AS_JSON = /^\s*(\{\s*["}]|\[\s*[\][{"]|\/[/*])/;

/**
 * Reads JSON, JSONC or YAML that is no file, such as a download, as `readData`
 * would. The ending of `name` gives the format, or else the content does.
 *
 * @param name A path or a URL, which messages give as the place.
 *
 * @example
 * const response = await fetch(url);
 * const rows = parseData<Row[]>(await response.text(), url);
 */
export function parseData<Data = unknown>(
  content: string | Uint8Array,
  name: string,
  options?: ReadOptions,
): Data {
  checkArguments('parseData', arguments, 3);
  const isText = typeof content === 'string';
  if (!(isText || content instanceof Uint8Array) || typeof name !== 'string') {
    throw new TscgenError(
      'invalid-argument',
      `parseData() takes text or bytes and then a name, not ${describe(content)} and ${describe(name)}.`,
      { hint: "Write parseData(text, 'rows.yaml')." },
    );
  }
  const file = locate(name);
  const text = isText
    ? content.replace(/^\uFEFF/, '')
    : decodeText(content, file);
  return parse(text, file, {
    ...checkReadOptions('parseData', options),
    format: formatOf(file) ?? (STARTS_AS_JSON.test(text) ? 'json' : 'yaml'),
    onWarning: report,
  }) as Data;
}
