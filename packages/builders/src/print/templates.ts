import {
  concat,
  group,
  separate,
  verbatimLine,
  willBreak,
  type Layout,
} from '../layout/layout';
import { flatten } from '../layout/render';
import { escapeText } from './escape';

/**
 * As in Prettier's printTemplateLiteral, what is inside `${…}` stays on one
 * line however long it is, unless it has a line break of its own.
 */
export function printTemplate(
  texts: readonly string[],
  holes: readonly Layout[],
): Layout {
  const parts = texts.map((text, index) => {
    const escaped = escapeText(text, '`');
    const hole = holes[index];
    if (hole === undefined) return escaped;
    if (willBreak(hole)) return [escaped, '${', group(hole), '}'];
    return concat(concat(`${escaped}\${`, flatten(hole)), '}');
  });
  const isPlain = parts.every((part) => typeof part === 'string');
  return isPlain ? `\`${parts.join('')}\`` : ['`', parts, '`'];
}

export function printVerbatim(text: string): Layout {
  return text.includes('\n') ? separate(text.split('\n'), verbatimLine) : text;
}
