import { isOpaque, kindOf, toJson } from './json.static.js';
import { mediaKind } from './media.static.js';

/** How a parameter or form field is written, where that is not the default. */
export interface Style {
  style?: string;
  explode?: boolean;
  allowReserved?: boolean;
  /** The styles of the lists inside a list, outermost first. */
  inner?: string[];
  contentType?: string;
  /** The content type of a part whose value has none, as its schema implies. */
  defaultType?: string;
}

/** Styles by the name of the parameter or field. */
export type Styles = Record<string, Style>;

type Encode = (text: string) => string;

const separators = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
]);

/** The entries that have a value, each with its style. */
export function present(
  values: object | undefined,
  styles: Styles = {},
): [name: string, value: unknown, style: Style][] {
  const byName = new Map(Object.entries(styles));
  return entriesOf(values ?? {})
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [name, value, byName.get(name) ?? {}]);
}

function entriesOf(values: object): [string, unknown][] {
  const entries: [string, unknown][] = [];
  if (isEntryList(values)) {
    values.forEach((value, name) => entries.push([name, value]));
    return entries;
  }
  if (!isOpaque(values)) return Object.entries(values);
  throw new TypeError(
    `A ${kindOf(values)} can't be sent as parameters or fields: give a plain object or an array.`,
  );
}

/** Whether a value is a list of fields that are written already, so that no style applies. */
export function isEntryList(value: object): value is FormData {
  return /^(FormData|URLSearchParams|Headers)$/.test(kindOf(value));
}

/** A value as one piece of text: a scalar as it reads, anything else as JSON. */
export function toText(value: unknown, contentType = ''): string {
  if (mediaKind(contentType) === 'json') return toJson(value);
  if (value instanceof Date) return value.toISOString();
  return isCompound(value) ? toJson(value) : String(value);
}

/** Whether a value is an array or an object with fields. */
export function isCompound(value: unknown): value is object {
  const isScalar = value instanceof Date || value instanceof URL;
  return typeof value === 'object' && !!value && !isScalar;
}

/** Names and values in the styles of a query: `form`, `deepObject`, delimited. */
export function toPairs(
  name: string,
  value: unknown,
  {
    style = 'form',
    explode = style === 'form' || style === 'cookie',
    contentType,
    inner = [],
  }: Style,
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
        writeItem(item, inner, encode),
      ],
    ),
  );
  if (explode || pairs.length === 0) return pairs;
  const items = isList ? pairs.map(([, item]) => item) : pairs.flat();
  return [[encode(name), join(items, style, encode)]];
}

function writeItem(
  item: unknown,
  [style, ...inner]: string[],
  encode: Encode,
): string {
  if (!style || !Array.isArray(item)) return encode(toText(item));
  const items = present(item).map(([, part]) => writeItem(part, inner, encode));
  return join(items, style, encode);
}

function join(items: string[], style: string, encode: Encode): string {
  const separator = separators.get(style);
  return items.join(separator ? encode(separator) : ',');
}

/** A value in the styles of a path or a header: `simple`, `label`, `matrix`. */
export function toSegment(
  name: string,
  value: unknown,
  { style, explode = false, ...rest }: Style,
  encode: Encode,
): string {
  const pairs = toPairs(
    name,
    value,
    { explode, ...rest, ...(style && { style }) },
    encode,
  );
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
  let encode: Encode = style.allowReserved
    ? encodeReserved
    : encodeURIComponent;
  if (style.style === 'cookie') encode = encodeCookie;
  return toPairs(name, value, style, encode).map((pair) => pair.join('='));
}

/** The fields of a form, each as `name=value`. */
export function encodeForm(fields: object, styles?: Styles): string[] {
  return present(fields, isEntryList(fields) ? {} : styles).flatMap(
    ([name, field, style]) =>
      isStyled(style)
        ? toFields(name, field, style)
        : itemsOf(field).flatMap((item) =>
            toFields(name, toText(item, style.contentType), {}),
          ),
  );
}

export function isStyled({ style, explode, allowReserved }: Style): boolean {
  return (style ?? explode ?? allowReserved) !== undefined;
}

export function itemsOf(field: unknown): unknown[] {
  return [field].flat().filter((item) => item !== undefined && item !== null);
}

/** The style `cookie` encodes nothing, but these would end the cookie or break the header. */
function encodeCookie(text: string): string {
  return text.replace(/[^ -:<-~]+/g, encodeURIComponent);
}

/** Even with `allowReserved`, `#`, `&` and `+` would change what a query says. */
function encodeReserved(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^%:/?@$,;=]+/gi, encodeURIComponent);
}
