import type { Scheme } from '../runtime/call/auth.static.js';
import { entriesOf, follow, itemsOf } from './document.js';
import type { Operation, Parameter } from './operations.js';
import type { Place } from './place.js';

/** A security scheme that `auth` can serve. */
export interface SecurityScheme {
  scheme: Scheme;
  /** OAuth 2 and OpenID Connect have scopes. */
  hasScopes: boolean;
  description?: string | undefined;
}

const known = new WeakMap<Place, Map<string, SecurityScheme | undefined>>();

/** By name. One that the client can do nothing for has no value. */
export function schemesOf(
  root: Place,
): Map<string, SecurityScheme | undefined> {
  if (!known.has(root)) {
    const entries = entriesOf(root.get('components').get('securitySchemes'));
    known.set(
      root,
      new Map(
        entries.map((entry) => [
          entry.key,
          readScheme(entry.key, follow(entry)),
        ]),
      ),
    );
  }
  return known.get(root)!;
}

function readScheme(key: string, place: Place): SecurityScheme | undefined {
  const text = (field: string): string =>
    place.get(field).optionalText()?.trim() ?? '';
  const type = text('type').toLowerCase();
  const description = text('description') || undefined;
  const hasScopes = type === 'oauth2' || type === 'openidconnect';
  // A certificate belongs to the connection, and so to the user's `fetch`.
  if (type === 'mutualtls') return undefined;

  const [where, name] = [text('in').toLowerCase(), text('name')];
  const isPlaced =
    where === 'header' || where === 'query' || where === 'cookie';
  const isNamed = where === 'header' ? isToken(name) : name !== '';
  if (type === 'apikey' && isPlaced && isNamed) {
    return { scheme: { key, in: where, name }, hasScopes, description };
  }
  // Authors also write `type: basic` and `type: bearer`.
  let word = /^(basic|bearer)$/.test(type) ? type : '';
  if (type === 'http') word = text('scheme');
  if (hasScopes) word = 'bearer';
  if (isToken(word)) {
    // HTTP ignores the case of this word, but many servers do not.
    const usual = /^(basic|bearer)$/i.test(word) ? word.toLowerCase() : word;
    const prefix = usual.charAt(0).toUpperCase() + usual.slice(1);
    return {
      scheme: { key, in: 'header', name: 'authorization', prefix },
      hasScopes,
      description,
    };
  }
  place.warn(
    'A security scheme that does not say how to send it is left out of auth.',
  );
  return undefined;
}

function isToken(text: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(text);
}

/** The groups of schemes that an operation takes, of which any one will do. */
export function securityOf({ place }: Operation, root: Place): Scheme[][] {
  const schemes = schemesOf(root);
  const list = (place.get('security').exists ? place : root).get('security');
  const groups = itemsOf(list).map((group) =>
    group.fields().flatMap((entry): Scheme[] => {
      if (!schemes.has(entry.key))
        entry.warn(
          'A security scheme that is not defined is left out of auth.',
        );
      const found = schemes.get(entry.key);
      if (!found) return [];
      const scopes = found.hasScopes
        ? entry.items().map((scope) => scope.text())
        : [];
      return [scopes.length > 0 ? { ...found.scheme, scopes } : found.scheme];
    }),
  );
  // An empty group only says that a call may have no credentials, which any call may.
  return groups.filter((group) => group.length > 0);
}

/** Whether a parameter is one of these API keys, described a second time. */
export function repeatsKey(
  { group, name }: Parameter,
  security: Scheme[][],
): boolean {
  return security
    .flat()
    .some((scheme) =>
      scheme.in === 'header'
        ? group === 'headers' &&
          scheme.name.toLowerCase() === name.toLowerCase()
        : group === (scheme.in === 'query' ? 'query' : 'cookies') &&
          scheme.name === name,
    );
}
