import { documentUrl, itemsOf } from './document.js';
import type { Place } from './place.js';

/** The URL of each server in a list, with the defaults of its variables. Some may be relative. */
export function serverUrls(servers: Place): string[] {
  return itemsOf(servers).flatMap((server) => {
    let isComplete = true;
    const url = server
      .get('url')
      .text()
      .trim()
      .replace(/\{([^{}]*)\}/g, (_, name: string) => {
        const variable = server.get('variables').get(name);
        const value =
          variable.get('default').optionalText() ??
          variable.get('enum').items()[0]?.text();
        isComplete &&= value !== undefined;
        return value ?? '';
      });
    if (!isComplete)
      server.warn('A server with a variable that has no default is left out.');
    return isComplete && url ? [url.replace(/^\/\/(?=[^/])/, 'https://')] : [];
  });
}

/**
 * The first absolute server of a list, or else the first relative one. That
 * starts at the document's URL, or for a document on disk at `fallback`.
 */
export function serverOf(
  servers: Place,
  fallback?: string,
): string | undefined {
  const start = documentUrl(servers) ?? fallback;
  const urls = serverUrls(servers);
  const absolute = urls.find(
    (url) => /^https?:\/\/[^/]/i.test(url) && URL.canParse(url),
  );
  // What starts like `api.example.com` or `localhost:80` is no path, whatever the rules for URLs say.
  const path = urls.find((url) => !/^[\w-]+(:|\.[a-z])/i.test(url));
  return (
    absolute ??
    (start && path && URL.canParse(path, start)
      ? new URL(path, start).href
      : undefined)
  );
}
