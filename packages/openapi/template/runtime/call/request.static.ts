import { chooseCredentials, writeBasic, type Scheme } from './auth.static.js';
import type { Client } from '../client.static.js';
import type { CallValues, Route } from '../send.static.js';
import { present, toFields, toSegment } from '../styles.static.js';
import { buildUrl, fillPath, queryFields, splitLogin } from '../url.static.js';

interface Head {
  url: string;
  headers: Headers;
  /** The headers that hold an API key. */
  keyHeaders: string[];
}

/** The URL and headers of one attempt. Each credential in them is added to `secrets`. */
export async function buildHead(
  client: Client,
  values: CallValues,
  route: Route,
  secrets: Set<string>,
): Promise<Head> {
  const { styles = {}, security = [] } = route;
  const isDefault = client.baseUrl === client.defaultBaseUrl;
  const [base, login] = splitLogin(
    String((isDefault && route.server) || client.baseUrl),
  );
  const path = fillPath(route.path, values.path, styles['path']);
  const query = queryFields(values.query, styles['query'], route.queryType);
  const cookies = present(values.cookies, styles['cookies']).flatMap((entry) =>
    toFields(...entry),
  );
  const own = toHeaders(present(values.headers, styles['headers']));

  // Each source of headers wins over those before it.
  const headers = new Headers(route.accept ? { accept: route.accept } : {});
  const merge = (more: Headers): void =>
    more.forEach((value, name) => headers.set(name, value));
  if (login) headers.set('authorization', writeBasic(...login, secrets));
  const shared = await (typeof client.headers === 'function'
    ? client.headers()
    : client.headers);
  merge(toHeaders(present(shared)));
  if (values.accept) headers.set('accept', values.accept);
  merge(own);

  const giver = ({
    in: place,
    name,
  }: Scheme): 'call' | 'client' | undefined => {
    if (place === 'header')
      return own.has(name) ? 'call' : headers.has(name) ? 'client' : undefined;
    const fields =
      place === 'query'
        ? query
        : [...cookies, ...(own.get('cookie')?.split(/; */) ?? [])];
    return fields.some((field) =>
      field.startsWith(`${encodeURIComponent(name)}=`),
    )
      ? 'call'
      : undefined;
  };
  const keyHeaders: string[] = [];
  for (const [{ in: place, name }, value] of await chooseCredentials(
    security,
    client.auth ?? {},
    giver,
    secrets,
  )) {
    if (place === 'query') query.push(...toFields(name, value, {}));
    else if (place === 'cookie')
      cookies.push(...toFields(name, value, { style: 'cookie' }));
    else merge(toHeaders([[name, value, {}]]));
    if (place === 'header' && !/^(authorization|cookie)$/i.test(name))
      keyHeaders.push(name);
  }
  if (cookies.length > 0) {
    merge(
      toHeaders(
        present({
          cookie: [headers.get('cookie'), ...cookies]
            .filter(Boolean)
            .join('; '),
        }),
      ),
    );
  }

  const head = { url: buildUrl(base, path, query), headers, keyHeaders };
  for (const secret of secretsIn(head, base, security.flat()))
    secrets.add(secret);
  return head;
}

function toHeaders(entries: ReturnType<typeof present>): Headers {
  const headers = new Headers();
  for (const [name, value, style] of entries) {
    const text = toSegment(name, value, style, String);
    try {
      headers.set(name, text);
    } catch {
      // The error of `Headers` quotes the value, which may be a credential.
      throw new TypeError(
        `The header "${name}" has a character that HTTP does not allow.`,
      );
    }
  }
  return headers;
}

/** What stands in a credential's place, whoever has put it there, as a message would spell it. */
function secretsIn(
  { url, headers }: Head,
  base: string,
  schemes: Scheme[],
): string[] {
  const namesIn = (place: string): string[] =>
    schemes.filter((scheme) => scheme.in === place).map(({ name }) => name);
  const keys = namesIn('query').map(encodeURIComponent);
  const fields = url
    .split(/[?&]/)
    .slice(1)
    .flatMap((field) => {
      const [name = '', value = ''] = field.split(/=(.*)/);
      if (keys.includes(name)) return [value];
      // The query of a base URL may hold a key, or just a value such as 1.
      return base.includes(field) ? [field] : [];
    });
  return [
    // A URL parser encodes one character more than `encodeURIComponent`.
    ...fields.flatMap((value) => [value, value.replace(/'/g, '%27')]),
    ...['authorization', 'cookie', ...namesIn('header')].map(
      (name) => headers.get(name) ?? '',
    ),
  ];
}
