import type { Random } from '../random.static.js';
import { toRegExp } from '../shape.static.js';
import { characters, word, words } from './words.static.js';

export interface Format {
  make: (random: Random) => string;
  /** A pattern for texts that every validator takes. */
  sure: string;
  /** No validator takes a text that lacks this. */
  sign: RegExp;
}

const { raw } = String;
const LEAP_YEAR = raw`(?:\d\d(?:0[48]|[2468][048]|[13579][26])|2000)`;
const MONTH_AND_DAY = raw`(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const DATE = raw`(?:\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)`;
const MINUTE = raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const CLOCK = raw`${MINUTE}:[0-5]\d(?:\.\d+)?`;
const TIME = raw`${CLOCK}(?:Z|[+-]${MINUTE})`;
const LABEL = '[a-zA-Z0-9]{1,20}(?:-[a-zA-Z0-9]{1,20}){0,2}';
const DOMAIN = raw`(?:${LABEL}\.){1,3}[a-z]{2,20}`;
const BYTE = raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = raw`(?:${BYTE}\.){3}${BYTE}`;
const HEX = '[0-9a-fA-F]';
const GROUP = `${HEX}{1,4}`;
const SAFE = raw`(?:[\w.~!$&()*+,;=:@-]|%${HEX}{2})`;
const PATH = raw`(?:/${SAFE}+)*/?(?:\?(?:${SAFE}|[/?])*)?(?:#(?:${SAFE}|[/?])*)?`;
const ORIGIN = raw`[a-z][a-z0-9+]*://(?:[a-z]+@)?(?:${DOMAIN}|${IPV4}|[a-z]{1,20})(?::\d{1,4})?`;
const URI = `(?:${ORIGIN}|(?:urn|mailto|tel|data|arn):${SAFE}+)${PATH}`;
const BASE64 = '[A-Za-z0-9+/]';
const POINTER = '(?:/(?:[^~/]|~[01])*)*';

const format = (sure: string, sign: RegExp, make: Format['make']): Format => ({
  sure: `^(?:${sure})$`,
  sign,
  make,
});

/** A second from 2020 to 2025, whatever the clock says. */
const moment: Format['make'] = (random) =>
  new Date(random.between(1_577_836_800, 1_767_225_599) * 1000)
    .toISOString()
    .replace('.000', '');
const address: Format['make'] = (random) =>
  `https://example.com/${word(random)}/${random.between(1, 999)}`;
const pointer: Format['make'] = (random) => `/${word(random)}/${word(random)}`;
const digits: Format['make'] = (random) => String(random.between(1, 1_000_000));

const dateTime = format(`${DATE}T${TIME}`, /^\d{4}-\d\d-\d\d[t\s]\d/i, moment);
const time = format(TIME, /^\d\d:\d\d/, (random) => moment(random).slice(11));
const uri = format(URI, /^\s*[a-z][\w+.-]*:/i, address);
const reference = format(raw`${URI}|[\w.~-]*${PATH}`, /^\S*$/, address);
const hostname = format(
  `${DOMAIN}|${LABEL}`,
  /^[^\s/:@]+$/,
  (random) => `${word(random)}.example.com`,
);
const email = format(
  raw`[\w+-]+(?:\.[\w+-]+)*@${DOMAIN}`,
  /@/,
  (random) => `${word(random)}.${word(random)}@example.com`,
);
const base64 = format(
  `(?:${BASE64}{4})*(?:${BASE64}{2}==|${BASE64}{3}=)?`,
  /^[\w+/=-]*$/m,
  (random) => btoa(words(random, 2)),
);

export const FORMATS = new Map<string, Format>(
  Object.entries({
    date: format(DATE, /^\d{4}-\d\d-\d\d$/, (random) =>
      moment(random).slice(0, 10),
    ),
    'date-time': dateTime,
    'iso-date-time': dateTime,
    time,
    'iso-time': time,
    duration: format(
      raw`P(?:\d+W|(?=\d|T\d)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)`,
      /^-?P/,
      (random) => `PT${random.between(1, 23)}H${random.between(1, 59)}M`,
    ),
    uri,
    iri: uri,
    url: format(`https?://${DOMAIN}${PATH}`, uri.sign, address),
    'uri-reference': reference,
    'iri-reference': reference,
    'uri-template': format(
      raw`(?:${SAFE}|[/?#]|\{[+#./;?&]?\w+(?:,\w+)*\*?\})*`,
      /^[^ ]*$/,
      address,
    ),
    email,
    'idn-email': email,
    hostname,
    'idn-hostname': hostname,
    ipv4: format(
      IPV4,
      /^[\d.]+$/,
      (random) => `192.0.2.${random.between(1, 254)}`,
    ),
    ipv6: format(
      `(?:${GROUP}:){7}${GROUP}|(?:${GROUP}(?::${GROUP}){0,3})?::(?:${GROUP}(?::${GROUP}){0,2})?`,
      /^[\da-f]*:[\da-f]*:/i,
      (random) => `2001:db8::${random.between(1, 0xffff).toString(16)}`,
    ),
    uuid: format(
      `${HEX}{8}-${HEX}{4}-[1-8]${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}|0{8}(?:-0{4}){3}-0{12}`,
      /[\da-f]{8}(-[\da-f]{4}){3}-/i,
      (random) =>
        'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () =>
          characters(random, 1),
        ),
    ),
    byte: base64,
    base64,
    regex: format(
      raw`\^?(?:(?:[\w .-]|\\[dws.]|\[(?:a-z|A-Z|0-9|\w)+\])[*+?]?)*\$?`,
      /^/,
      (random) => `^${word(random)}.*$`,
    ),
    'json-pointer': format(POINTER, /^(\/|$)/, pointer),
    'json-pointer-uri-fragment': format(
      raw`#(?:/[\w.-]*)*`,
      /^#/,
      (random) => `#${pointer(random)}`,
    ),
    'relative-json-pointer': format(
      raw`(?:0|[1-9]\d*)(?:#|${POINTER})`,
      /^\d/,
      (random) => `0${pointer(random)}`,
    ),
    // Some APIs send these as text, so that no digit is lost.
    int64: format(raw`0|-?[1-9]\d{0,17}|-?[1-8]\d{18}`, /^/, digits),
    uint64: format(raw`0|[1-9]\d{0,18}`, /^/, digits),
  }),
);

/** A format that is not known takes any text. */
export function fitsFormat(
  name: string,
  text: string,
  isSure: boolean,
): boolean {
  const known = FORMATS.get(name);
  return !known || (isSure ? toRegExp(known.sure) : known.sign).test(text);
}
