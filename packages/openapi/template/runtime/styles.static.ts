import { toJson } from './json.static.js';
import { mediaKind } from './media.static.js';

/** How a parameter or form field is written, where that is not the default. */
export interface Style {
  style?: string;
  explode?: boolean;
  allowReserved?: boolean;
  contentType?: string;
}

/** Styles by the name of the parameter or field. */
export type Styles = Record<string, Style>;

type Encode = (text: string) => string;

const separators = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
]);

/** The entries that have a value, each with its style. */
export function present(
  values: object | undefined,
  styles: Styles = {},
): [name: string, value: unknown, style: Style][] {
  const byName = new Map(Object.entries(styles));
  return Object.entries(values ?? {})
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [name, value, byName.get(name) ?? {}]);
}

/** A value as one piece of text: a scalar as it reads, anything else as JSON. */
export function toText(value: unknown, contentType = ''): string {
  if (mediaKind(contentType) === 'json') return toJson(value);
  if (value instanceof Date) return value.toISOString();
  return isCompound(value) ? toJson(value) : String(value);
}

/** Whether a value is an array or an object with fields. */
export function isCompound(value: unknown): value is object {
  return typeof value === 'object' && !!value && !(value instanceof Date);
}

/** Names and values in the styles of a query: `form`, `deepObject`, delimited. */
export function toPairs(
  name: string,
  value: unknown,
  { style = 'form', explode = style === 'form', contentType }: Style,
  encode: Encode,
): [name: string, value: string][] {
  if (contentType || !isCompound(value)) {
    return [[encode(name), encode(toText(value, contentType))]];
  }
  if (style === 'deepObject') {
    return present(value).flatMap(([key, item]) =>
      toPairs(`${name}[${key}]`, item, { style }, encode),
    );
  }
  const isList = Array.isArray(value);
  const pairs = present(value).flatMap(([key, field]) =>
    // OpenAPI is silent on a list in an exploded object; servers take repeats.
    (explode && !isList ? [field].flat() : [field]).map(
      (item): [string, string] => [
        encode(isList ? name : key),
        encode(toText(item)),
      ],
    ),
  );
  if (explode || pairs.length === 0) return pairs;
  const separator = separators.get(style);
  const items = isList ? pairs.map(([, item]) => item) : pairs.flat();
  return [[encode(name), items.join(separator ? encode(separator) : ',')]];
}

/** A value in the styles of a path or a header: `simple`, `label`, `matrix`. */
export function toSegment(
  name: string,
  value: unknown,
  { style, explode = false, ...rest }: Style,
  encode: Encode,
): string {
  const pairs = toPairs(name, value, { explode, ...rest }, encode);
  if (style === 'matrix') {
    return pairs.map(([key, item]) => `;${key}${item && `=${item}`}`).join('');
  }
  const keyed =
    explode && !rest.contentType && isCompound(value) && !Array.isArray(value);
  const items = pairs.map(([key, item]) => (keyed ? `${key}=${item}` : item));
  return style === 'label' ? `.${items.join('.')}` : items.join(',');
}

/** `name=value` texts, percent-encoded, for a query, a form or cookies. */
export function toFields(name: string, value: unknown, style: Style): string[] {
  const encode = style.allowReserved ? encodeReserved : encodeURIComponent;
  return toPairs(name, value, style, encode).map((pair) => pair.join('='));
}

/** Even with `allowReserved`, `#`, `&` and `+` would change what a query says. */
function encodeReserved(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^%:/?@$,;=]+/gi, encodeURIComponent);
}
