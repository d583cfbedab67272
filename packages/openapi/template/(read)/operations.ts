import type { OperationInfo } from '../(options)/options.js';
import { readRequest, type Content } from './content.js';
import { entriesOf, follow, itemsOf } from './document.js';
import { ParameterReader, type Parameters } from './operation/parameters.js';
import {
  pathOf,
  routesOf,
  templateParameters,
  type Route,
} from './operation/paths.js';
import type { Place } from './place.js';
import type { SchemaReader } from './read-schema.js';
import { readResponses, type Response } from './operation/responses.js';
import { isInBody, upgradeOperation } from './upgrade/operation.js';
import { rewrite } from './upgrade/rewrite.js';

export { groups, type Parameter } from './operation/parameters.js';

export interface Operation extends Parameters {
  /** In the form of OpenAPI 3. */
  place: Place;
  /** The path item that holds it. */
  item: Place;
  /** As its authors wrote it, for the functions among the options. */
  info: OperationInfo;
  /** Its `operationId`, if it has one. */
  id?: string;
  method: string;
  path: string;
  tags: string[];
  paragraphs: string[];
  deprecated: boolean;
  /** Its own list of servers, or its path's. */
  servers: Place;
  body: Body;
  responses: Response[];
}

interface Body {
  place: Place;
  required: boolean;
  description?: string;
  contents: Content[];
}

const NOT_RECEIVED = 'A client does not receive webhooks or callbacks.';

export function readOperations(root: Place, reader: SchemaReader): Operation[] {
  for (const webhook of root.get('webhooks').fields()) {
    webhook.warn(NOT_RECEIVED);
  }
  return routesOf(root).map((route) => readOperation(route, root, reader));
}

function readOperation(
  { method, place: written, item }: Route,
  root: Place,
  reader: SchemaReader,
): Operation {
  const declared = [
    ...templateParameters(item),
    ...[item, written].flatMap(parametersOf),
  ];
  const place = upgradeOperation(written, declared, root);
  const field = (key: string): Place =>
    (place.has(key) ? place : item).get(key);
  for (const callback of place.get('callbacks').fields()) {
    callback.warn(NOT_RECEIVED);
  }

  const path = pathOf(item, declared);
  const id = place.get('operationId').optionalText();
  const tags = tagsOf(place.get('tags'));
  const link = place.get('externalDocs').get('url').optionalText();
  const operation: Operation = {
    place,
    item,
    info: { ...(written.value as object), method, path, operationId: id, tags },
    id,
    method,
    path,
    tags,
    paragraphs: [
      field('summary').optionalText(),
      field('description').optionalText(),
      `\`${method} ${path}\``,
      link && `@see ${link}`,
    ].filter((text): text is string => !!text),
    deprecated: place.get('deprecated').flag() === true,
    servers: follow(field('servers')),
    ...new ParameterReader(reader, root.has('swagger')).read(
      declared.filter((entry) => !isInBody(entry)),
      path,
      place,
    ),
    body: readBody(place.get('requestBody'), reader),
    responses: readResponses(place.get('responses'), method, reader),
  };

  if (/^\s*https?:\/\//i.test(item.key)) {
    place.warn('The path is a whole URL, so its operation is left out.');
    operation.isUsable = false;
  }
  warnOfRefusal(operation);
  return operation;
}

function parametersOf(holder: Place): Place[] {
  const list = follow(holder.get('parameters'));
  const isLost = holder.get('parameters').has('$ref') && !list.exists;
  if (isLost) return [holder.get('parameters')];
  if (!list.isObject) return itemsOf(list);
  // Authors forget the list around one parameter, or key several by name.
  const isOne = typeof list.get('in').value === 'string';
  return isOne ? [list] : list.fields();
}

function tagsOf(list: Place): string[] {
  const tags = typeof list.value === 'string' ? [list] : itemsOf(list);
  return tags
    .map(follow)
    .flatMap((tag) => (tag.has('name') ? tag.get('name') : tag).text() || []);
}

function readBody(entry: Place, reader: SchemaReader): Body {
  let place = follow(entry);
  if (entry.exists && entry.has('$ref') && !place.isObject) {
    entry.warn('A request body is unknown, so any value is sent, as JSON.');
    place = rewrite(entry, { content: { 'application/json': {} } });
  } else if (!place.isObject) {
    place.ignore('a request body; calls are sent without one');
  }
  return {
    place,
    required: place.get('required').flag() === true,
    description: place.get('description').optionalText(),
    contents: readRequest(place.get('content'), reader),
  };
}

/** Such a call rejects, and works only through a `fetch` that allows it. */
function warnOfRefusal({ method, body, place }: Operation): void {
  if (/^(trace|track|connect)$/i.test(method)) {
    place.warn('fetch refuses this method, so a call needs your own fetch.');
  }
  const media = entriesOf(body.place.get('content')).map(follow);
  const isReal = body.required ? media.length > 0 : media.some(saysSomething);
  if (isReal && /^(get|head)$/i.test(method)) {
    place.warn(
      'fetch refuses a body on GET or HEAD, so a call that has one needs your own fetch.',
    );
  }
}

/** Some tools give every operation a body whose schema is `{}` or a bare object. */
function saysSomething(media: Place): boolean {
  const isBare = (field: Place): boolean =>
    field.key === 'type'
      ? field.value === 'object'
      : /^(title|description|examples?|nullable|x-.*)$/.test(field.key) ||
        field.value === false ||
        (field.isObject && field.fields().length === 0);
  const schema = follow(media.get('schema'));
  return schema.isObject && !schema.fields().every(isBare);
}
