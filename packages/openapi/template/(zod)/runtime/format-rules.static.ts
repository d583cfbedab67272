type Rule = (text: string) => boolean;

function matching(source: string, flags = 'i'): Rule {
  const pattern = new RegExp(`^(?:${source})$`, flags);
  return (text) => pattern.test(text);
}

// RFC 3986.
const charsOf = (more: string): string =>
  `(?:[\\w.~!$&'()*+,;=${more}-]|%[\\da-f]{2})`;
const SCHEME = '[a-z][a-z\\d+.-]*:';
const HOST = `(?:\\[(?:[\\da-f.]*:[\\da-f:.]+|v[\\da-f]+\\.${charsOf(':')}+)\\]|${charsOf('')}*)`;
const AUTHORITY = `//(?:${charsOf(':')}*@)?${HOST}(?::\\d*)?`;
const PATH = charsOf(':@/');
const TAIL = `(?:\\?${charsOf(':@/?')}*)?(?:#${charsOf(':@/?')}*)?`;
const LOCATION = `(?:${AUTHORITY}(?:/${PATH}*)?|${PATH}+)`;

// RFC 6570.
const VARIABLE = '(?:\\w|%[\\da-f]{2})+(?::[1-9]\\d{0,3}|\\*)?';
const EXPRESSION = `\\{[+#./;?&=,!@|]?${VARIABLE}(?:,${VARIABLE})*\\}`;
const LITERAL = '[^\\x00-\\x20"\'<>%\\\\^`{|}]|%[\\da-f]{2}';

// RFC 5321 and RFC 6901.
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LABEL = '[a-z\\d](?:[a-z\\d-]*[a-z\\d])?';
const POINTER = '(?:/(?:[^~/]|~[01])*)*';

const TIME =
  /^(\d\d):([0-5]\d):(\d\d)(?:\.\d+)?(?:z|([+-])(\d\d)(?::?([0-5]\d))?)$/i;
const DAY = 24 * 60;

function isTime(text: string): boolean {
  const match = TIME.exec(text);
  if (!match) return false;
  const at = (group: number): number => Number(match[group] ?? 0);
  if (at(1) > 23 || at(3) > 60 || at(5) > 23) return false;
  // A leap second ends the last minute of a day in UTC.
  const offset = (match[4] === '-' ? -1 : 1) * (at(5) * 60 + at(6));
  return at(3) < 60 || (at(1) * 60 + at(2) - offset + DAY) % DAY === DAY - 1;
}

function isDateTime(text: string): boolean {
  const [, day, time = ''] = /^(\d{4}-\d\d-\d\d)[t\s](.*)$/i.exec(text) ?? [];
  // `Date` turns 30 February into a day in March.
  const written: string | null = new Date(day ?? NaN).toJSON();
  return written?.slice(0, 10) === day && isTime(time);
}

function isRegex(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

/** Whether a text has a format, by the format's name. */
export const FORMATS = {
  'date-time': isDateTime,
  time: isTime,
  duration: matching(
    'P(?:\\d+W|(?=.)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?(?:T(?=.)(?:\\d+H)?(?:\\d+M)?(?:\\d+S)?)?)',
    '',
  ),
  email: matching(`${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+`),
  uuid: matching('(?:urn:uuid:)?[\\da-f]{8}(?:-[\\da-f]{4}){4}[\\da-f]{8}'),
  uri: matching(`${SCHEME}${LOCATION}${TAIL}`),
  'uri-reference': matching(`(?:${SCHEME})?${LOCATION}?${TAIL}`),
  'uri-template': matching(`(?:${LITERAL}|${EXPRESSION})*`),
  url: matching('(?:https?|ftp)://\\S+'),
  'json-pointer': matching(POINTER),
  'relative-json-pointer': matching(`(?:0|[1-9]\\d*)(?:#|${POINTER})`),
  regex: isRegex,
};
