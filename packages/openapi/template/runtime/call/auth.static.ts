/** A value, or a function that is asked for it at each attempt. `undefined` means that there is none. */
export type Credential<Value = string, Args extends unknown[] = []> =
  | Value
  | undefined
  | ((...args: Args) => Value | undefined | Promise<Value | undefined>);

/** For HTTP's basic scheme. */
export interface Login {
  username: string | undefined;
  password: string | undefined;
}

/** Credentials by the name of their security scheme. */
export type Credentials = Readonly<
  Record<string, Credential<string | Login, [scopes: string[]]>>
>;

/** Where a credential goes. */
export interface Scheme {
  /** Its key in `auth`. */
  key: string;
  in: 'header' | 'query' | 'cookie';
  name: string;
  /** The word before it, such as `Bearer`. */
  prefix?: string;
  scopes?: string[];
}

/**
 * The values for the first group of schemes that is wholly given. `giver` tells
 * who has put a value in a scheme's place already. A call's own value wins.
 */
export async function chooseCredentials(
  groups: Scheme[][],
  auth: Credentials,
  giver: (scheme: Scheme) => 'call' | 'client' | undefined,
  secrets: Set<string>,
): Promise<[Scheme, string][]> {
  const given = new Map(Object.entries(auth));
  for (const group of groups) {
    const held = group.filter(({ key }) => given.get(key));
    const isWhole = (found: Scheme[]): boolean =>
      found.length > 0 &&
      group.every((scheme) => found.includes(scheme) || giver(scheme));
    if (!isWhole(held)) continue;

    const wanted = held.filter((scheme) => giver(scheme) !== 'call');
    if (wanted.length === 0) return [];
    const values = new Map<Scheme, string>();
    for (const scheme of wanted) {
      const source = given.get(scheme.key);
      const credential =
        typeof source === 'function'
          ? await source([...(scheme.scopes ?? [])])
          : source;
      const text = credential && write(scheme, credential, secrets);
      if (text) values.set(scheme, text);
    }
    if (isWhole([...values.keys()])) return [...values];
  }
  return [];
}

function write(
  { key, prefix }: Scheme,
  credential: string | Login,
  secrets: Set<string>,
): string | undefined {
  const isBasic = prefix === 'Basic';
  if (typeof credential !== (isBasic ? 'object' : 'string')) {
    throw new TypeError(
      `auth.${key} must be ${isBasic ? '{ username, password }' : 'a string'}.`,
    );
  }
  if (typeof credential === 'string') {
    secrets.add(credential);
    return prefix ? `${prefix} ${credential}` : credential;
  }
  const { username, password } = credential;
  if (username === undefined || password === undefined) return undefined;
  if (username.includes(':'))
    throw new TypeError(`The username of auth.${key} cannot hold a colon.`);
  return writeBasic(username, password, secrets);
}

/** The value of an `Authorization` header for a login. */
export function writeBasic(
  username: string,
  password: string,
  secrets: Set<string>,
): string {
  const bytes = new TextEncoder().encode(`${username}:${password}`);
  const token = btoa(String.fromCharCode(...bytes));
  // With no password, the name is the secret.
  secrets.add(password || username).add(token);
  return `Basic ${token}`;
}
