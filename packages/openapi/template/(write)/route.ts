import type { Content } from '../(read)/content.js';
import type { Operation } from '../(read)/operations.js';
import { partsOf, propertyParts } from '../(read)/schema.js';
import { securityOf } from '../(read)/security.js';
import { serverOf } from '../(read)/servers.js';
import { defaultsOf, mediaKind, streamKind } from '../runtime/media.static.js';
import type { Offer } from '../runtime/response/offers.static.js';
import type { Reading } from '../runtime/response-body.static.js';
import type { Route } from '../runtime/send.static.js';
import type { Styles } from '../runtime/styles.static.js';
import { isDownload } from './body-type.js';
import { input } from './input.js';
import { acceptChoices, successesOf } from './result-type.js';

/** What the run-time needs to know, and no more. */
export function routeOf(operation: Operation): Route {
  const { method, path, body, responses } = operation;
  const route: Route = { method, path };
  const { own, usual } = serversOf(operation);
  if (own && usual) route.server = own;
  const security = securityOf(operation, input().api.root);
  if (security.length > 0) route.security = security;
  const accepted = responses.flatMap(({ contents }) => defaultsOf(contents));
  const accept = new Set(accepted.map(({ mediaType }) => mediaType));
  if (accept.size > 0) route.accept = [...accept].join(', ');
  if (body.contents[0]) route.contentType = body.contents[0].mediaType;
  if (operation.querystring)
    route.queryType = operation.querystring.content.mediaType;
  const styles = stylesOf(operation);
  return { ...route, ...readingOf(operation), ...(styles && { styles }) };
}

/** The document's server, and the operation's if that is another. */
export function serversOf({ servers }: Operation): {
  own?: string | undefined;
  usual?: string | undefined;
} {
  if (!servers.exists) return {};
  const usual = serverOf(input().api.root.get('servers'));
  const own = serverOf(servers, usual);
  return own === usual ? {} : { own, usual };
}

function readingOf(operation: Operation): Reading {
  const successes = successesOf(operation);
  const bodies = successes.flatMap(({ contents }) => contents);
  if (
    bodies.length > 0 &&
    bodies.every(isDownload) &&
    successes[0]!.status !== 'default'
  )
    return { download: true };

  const needsTelling = (content: Content): boolean =>
    !!streamKind(content.mediaType) || !!content.isFile;
  const hasChoice = acceptChoices(operation).length > 0;
  if (!hasChoice && !bodies.some(needsTelling)) return {};
  const offers = successes.map(({ status, contents }) => [
    status,
    contents.map(offerOf),
  ]);
  return { offers: Object.fromEntries(offers) };
}

function offerOf(content: Content): Offer {
  const { mediaType, events = [] } = content;
  if (isDownload(content)) return { mediaType, isFile: true };
  if (!events.some(({ schema }) => schema)) return { mediaType };

  const json = events.some(({ names, schema }) => schema && names.length === 0);
  const except = events.flatMap(({ names, schema }) =>
    !schema === json ? names : [],
  );
  return { mediaType, events: { json, ...(except.length > 0 && { except }) } };
}

function stylesOf({
  parameters,
  querystring,
  body,
}: Operation): Record<string, Styles> | undefined {
  const all = [
    ...parameters.map(
      ({ group, name, style }) => [group, name, style] as const,
    ),
    ...Object.entries(querystring?.content.styles ?? {}).map(
      (entry) => ['query', ...entry] as const,
    ),
    ...body.contents.flatMap((content) =>
      Object.entries(fieldStyles(content)).map(
        (entry) => [content.mediaType, ...entry] as const,
      ),
    ),
  ];
  let styles: Record<string, Styles> | undefined;
  for (const [key, name, style] of all) {
    if (Object.keys(style).length === 0) continue;
    styles = { ...styles, [key]: { ...styles?.[key], [name]: style } };
  }
  return styles;
}

/** In a multipart body, a schema may imply the content type of a part. */
function fieldStyles({ mediaType, schema, styles }: Content): Styles {
  if (mediaKind(mediaType) !== 'multipart') return styles;
  const parts = partsOf(schema);
  const implied = parts
    .flatMap(({ properties }) => [...properties.keys()])
    .flatMap((name) => {
      const own = propertyParts(parts, name);
      const said = own.concat(
        own.flatMap(({ items }) => (items ? partsOf(items) : [])),
      );
      const defaultType = said.some(({ contentEncoding }) => contentEncoding)
        ? 'application/octet-stream'
        : said.find(({ contentMediaType }) => contentMediaType)
            ?.contentMediaType;
      return defaultType && !defaultType.includes('*')
        ? [[name, { defaultType }] as const]
        : [];
    });
  return { ...Object.fromEntries(implied), ...styles };
}
