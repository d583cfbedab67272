import { documentUrl, entriesOf, follow, itemsOf } from '../document.js';
import type { Place } from '../place.js';
import { byKey, rewrite, type Shape } from './rewrite.js';
import { versionOf } from './version.js';

const FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

/**
 * The top of a document as OpenAPI 3 has it. Its `openapi` is `3.0`, `3.1` or
 * `3.2`, and it has `swagger` only if the document is Swagger 2.0.
 */
export function upgradeRoot(top: Place): Place {
  const version = versionOf(top);
  const isSwagger = version === '2.0';
  const components = byKey(entriesOf(top.get('components')));
  const merge = (key: string, older: Record<string, Place>): Place => {
    const newer = components[key] ?? top.get('components').get(key);
    return rewrite(newer, { ...older, ...byKey(entriesOf(newer)) });
  };

  const definitions = isSwagger ? entriesOf(top.get('definitions')) : [];
  const schemes = entriesOf(top.get('securityDefinitions')).map(
    (scheme): [string, Place] => [scheme.key, upgradeScheme(follow(scheme))],
  );
  const hasHost = top.has('host') || top.has('basePath');
  return rewrite(top, {
    ...byKey(top.fields()),
    openapi: isSwagger ? '3.0' : version,
    swagger: isSwagger ? version : undefined,
    servers:
      hasHost && !top.get('servers').exists
        ? serversOf(top, top.get('schemes'))
        : follow(top.get('servers')),
    security: follow(top.get('security')),
    components: rewrite(top.get('components'), {
      ...components,
      schemas: merge('schemas', byKey(definitions)),
      securitySchemes: merge('securitySchemes', Object.fromEntries(schemes)),
    }),
  });
}

/** `host`, `basePath` and `schemes` as a list of servers, with https first. */
export function serversOf(root: Place, schemes: Place): Place {
  const [, written, host] = /^(?:(\w+):\/\/)?(.*?)\/*$/s.exec(
    root.get('host').text().trim(),
  )!;
  const path = root.get('basePath').text().trim().replace(/^\/*/, '/');
  if (!host) return rewrite(root.get('basePath'), [{ url: path }]);

  const listed = wordsOf(schemes).map((scheme) => scheme.toLowerCase());
  const usable = ['https', 'http'].filter((scheme) => listed.includes(scheme));
  // With none listed, the scheme is that by which the document was fetched.
  const implied = written ?? documentUrl(root)?.split(':')[0] ?? 'https';
  const servers = (usable.length > 0 ? usable : [implied]).map((scheme) => ({
    url: `${scheme}://${host}${path === '/' ? '' : path}`,
  }));
  return rewrite(root.get('host'), servers);
}

/** A list of text, or one text where the author forgot the list. */
export function wordsOf(list: Place): string[] {
  const items = typeof list.value === 'string' ? [list] : itemsOf(list);
  return items.map((item) => item.text().trim()).filter(Boolean);
}

function upgradeScheme(scheme: Place): Place {
  const fields: Shape = byKey(scheme.fields());
  const type = scheme.get('type').text();
  if (type === 'basic') {
    return rewrite(scheme, { ...fields, type: 'http', scheme: 'basic' });
  }
  if (type !== 'oauth2') return scheme;
  const { authorizationUrl, tokenUrl, scopes } = fields;
  const flow = scheme.get('flow').text();
  const flows = {
    [FLOWS.get(flow) ?? flow]: { authorizationUrl, tokenUrl, scopes },
  };
  return rewrite(scheme, { flows, ...fields });
}
