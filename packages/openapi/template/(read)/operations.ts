import type { Style } from '../runtime/styles.static.js';
import { follow, trail } from './document.js';
import type { Place } from './place.js';
import {
  readRequest,
  readResponse,
  readStyle,
  type Content,
} from './content.js';
import type { SchemaReader } from './read-schema.js';
import { Schema } from './schema.js';

export interface Operation {
  place: Place;
  /** Its `operationId`, if it has one. */
  id?: string;
  method: string;
  path: string;
  tags: string[];
  paragraphs: string[];
  deprecated: boolean;
  /** Its own list of servers, or its path's. */
  servers: Place;
  parameters: Parameter[];
  body: { required: boolean; description?: string; contents: Content[] };
  responses: { status: string; description?: string; contents: Content[] }[];
}

export interface Parameter {
  name: string;
  /** The key of the call's options that holds it. */
  group: string;
  required: boolean;
  schema: Schema;
  style: Style;
}

const METHODS = /^(get|put|post|delete|options|head|patch|trace)$/;

/** Each `in` of the document, and its key in the call's options. */
export const groups = new Map([
  ['path', 'path'],
  ['query', 'query'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
]);

export function readOperations(root: Place, reader: SchemaReader): Operation[] {
  for (const webhook of root.get('webhooks').fields()) {
    webhook.warn('A client does not receive webhooks or callbacks.');
  }
  return withoutExtensions(root.get('paths')).flatMap((item) => {
    if (!item.key.startsWith('/')) {
      const summary = `The path "${item.key}" does not start with "/".`;
      throw item.error(summary, 'Put a slash in front of it.');
    }
    // A path item may have fields of its own beside a $ref.
    const fields = trail(item)
      .reverse()
      .flatMap((place) => place.fields());
    const shared = new Map(fields.map((field) => [field.key, field]));
    return [...shared.values()]
      .filter((field) => METHODS.test(field.key))
      .map((field) =>
        readOperation(follow(field), field.key, item.key, shared, reader),
      );
  });
}

function readOperation(
  place: Place,
  method: string,
  path: string,
  shared: Map<string, Place>,
  reader: SchemaReader,
): Operation {
  const field = (key: string): Place =>
    place.has(key) ? place.get(key) : (shared.get(key) ?? place.get(key));
  const body = follow(place.get('requestBody'));

  const server = field('servers').items()[0];
  server?.warn("Calls go to the client's baseUrl, not to this server.");
  for (const callback of place.get('callbacks').fields()) {
    callback.warn('A client does not receive webhooks or callbacks.');
  }
  if (method === 'trace' || (body.exists && /get|head/.test(method))) {
    place.warn('fetch refuses TRACE, and a body on GET or HEAD.');
  }

  const link = place.get('externalDocs').get('url').optionalText();
  const declared = [shared.get('parameters'), place.get('parameters')];
  return {
    place,
    id: place.get('operationId').optionalText(),
    method: method.toUpperCase(),
    path,
    tags: place
      .get('tags')
      .items()
      .map((tag) => tag.text()),
    paragraphs: [
      field('summary').optionalText(),
      field('description').optionalText(),
      server && `Needs a client whose baseUrl is ${server.get('url').text()}`,
      `\`${method.toUpperCase()} ${path}\``,
      link && `@see ${link}`,
    ].filter((text): text is string => !!text),
    deprecated: place.get('deprecated').value === true,
    servers: field('servers'),
    parameters: readParameters(
      declared.flatMap((list) => list?.items() ?? []),
      path,
      place,
      reader,
    ),
    body: {
      required: body.get('required').value === true,
      description: body.get('description').optionalText(),
      contents: readRequest(body.get('content'), reader),
    },
    responses: withoutExtensions(place.get('responses')).map((entry) => {
      if (!/^([1-5](\d\d|XX|xx)|default)$/.test(entry.key)) {
        const hint =
          'Use a status such as 200, a range such as 4XX, or default.';
        throw entry.error(`"${entry.key}" is not an HTTP status.`, hint);
      }
      const status = entry.key.replace('xx', 'XX');
      if (status !== entry.key && place.get('responses').has(status)) {
        const summary = `"${entry.key}" and "${status}" are the same range.`;
        throw entry.error(summary, 'Merge the two, or remove one.');
      }
      const response = follow(entry);
      const isEmpty = method === 'head' || /204|205|304/.test(entry.key);
      if (response.has('links')) {
        response.get('links').warn('Links between operations are left out.');
      }
      return {
        status,
        description: response.get('description').optionalText(),
        contents: isEmpty ? [] : readResponse(response.get('content'), reader),
      };
    }),
  };
}

/** A later entry replaces an earlier one, as an operation's does its path's. */
function readParameters(
  entries: Place[],
  path: string,
  operation: Place,
  reader: SchemaReader,
): Parameter[] {
  const found = new Map<string, Parameter>();
  // Every variable of the path needs a value, whether it is declared or not.
  for (const [, name = ''] of path.matchAll(/\{([^{}]+)\}/g)) {
    const schema = new Schema(operation, { types: ['string'] });
    const parameter = {
      name,
      group: 'path',
      required: true,
      schema,
      style: {},
    };
    found.set(`path ${name}`, parameter);
  }

  for (const entry of entries) {
    const place = follow(entry);
    const name = place.get('name').text();
    const group = groups.get(place.get('in').text());
    if (!group) throw place.get('in').expected('path, query, header or cookie');

    const key = `${group} ${group === 'headers' ? name.toLowerCase() : name}`;
    // The specification says to ignore these; any call may still set them.
    if (/^headers (accept|content-type|authorization)$/.test(key)) continue;
    if (group === 'path' && !found.has(key)) {
      entry.warn('A path parameter that is not in its path is left out.');
      continue;
    }

    const [media] = place.get('content').fields();
    const schema = reader.read((media ?? place).get('schema'));
    schema.description =
      entry.get('description').optionalText() ??
      place.get('description').optionalText() ??
      schema.description;
    schema.deprecated ||= place.get('deprecated').value === true;
    const required = group === 'path' || place.get('required').value === true;
    const style = media ? { contentType: media.key } : readStyle(place, group);
    found.set(key, { name, group, required, schema, style });
  }
  return [...found.values()];
}

function withoutExtensions(place: Place): Place[] {
  return place.fields().filter(({ key }) => !key.startsWith('x-'));
}
