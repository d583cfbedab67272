import { mediaKind } from '../../runtime/media.static.js';
import { entriesOf, follow } from '../document.js';
import type { Place } from '../place.js';
import {
  isFile,
  locationOf,
  schemaOf,
  styleOf,
  upgradeParameter,
} from './parameter.js';
import { byKey, rewrite, type Shape } from './rewrite.js';
import { serversOf, wordsOf } from './root.js';

const JSON_TYPE = 'application/json';
const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** Whether a parameter is Swagger 2.0's way to give a body, or a field of one. */
export function isInBody(entry: Place): boolean {
  return /^(body|form(data)?)$/.test(locationOf(follow(entry)));
}

/**
 * An operation with `requestBody` and `content` in place of Swagger 2.0's
 * keywords, which authors leave in OpenAPI 3 documents too. `declared` has
 * its path's parameters and then its own.
 */
export function upgradeOperation(
  operation: Place,
  declared: Place[],
  root: Place,
): Place {
  const mediaTypes = (key: string): string[] =>
    wordsOf((operation.get(key).exists ? operation : root).get(key));
  const changes: Shape = {};

  const inBody = declared.filter(isInBody).map(follow);
  const requestBody = follow(operation.get('requestBody'));
  if (hasBareSchema(requestBody)) {
    changes['requestBody'] = bodyOf(requestBody, mediaTypes('consumes'));
  } else if (inBody.length > 0 && !requestBody.exists) {
    changes['requestBody'] = gatherBody(inBody, mediaTypes('consumes'), root);
  } else {
    warnOfSecondBody(inBody);
  }

  const responses = entriesOf(operation.get('responses'));
  if (root.has('swagger') || responses.map(follow).some(hasBareSchema)) {
    const upgraded = responses.map((entry) => [
      entry.key,
      upgradeResponse(entry, mediaTypes('produces')),
    ]);
    const shape = Object.fromEntries(upgraded);
    changes['responses'] = rewrite(operation.get('responses'), shape);
  }

  if (operation.get('schemes').exists && root.has('host')) {
    const servers = serversOf(root, operation.get('schemes'));
    const urlOf = (list: Place): unknown => list.get('0').get('url').value;
    const differs = urlOf(servers) !== urlOf(root.get('servers'));
    if (differs) changes['servers'] = servers;
  }
  if (Object.keys(changes).length === 0) return operation;
  return rewrite(operation, { ...byKey(operation.fields()), ...changes });
}

function hasBareSchema(place: Place): boolean {
  return place.get('schema').exists && !place.get('content').exists;
}

function gatherBody(inBody: Place[], consumes: string[], root: Place): Place {
  const fields = inBody.filter((place) => locationOf(place) !== 'body');
  const body = inBody.filter((place) => !fields.includes(place)).at(-1);
  if (body && !(fields.length > 0 && consumes.some(isForm))) {
    // An operation's body replaces its path's, but one beside it is lost.
    const isBeside = (place: Place): boolean =>
      place !== body && place.parent?.id === body.parent?.id;
    warnOfSecondBody([...fields, ...inBody.filter(isBeside)]);
    return bodyOf(body, consumes);
  }
  warnOfSecondBody(body ? [body] : []);
  return formOf(fields, consumes, root.has('swagger'));
}

function warnOfSecondBody(parameters: Place[]): void {
  for (const parameter of parameters) {
    parameter.warn('A request has one body, so calls are sent without this.');
  }
}

function bodyOf(parameter: Place, consumes: string[]): Place {
  const schema = schemaOf(parameter);
  const types = fitting(consumes, schema, 'application/octet-stream');
  return rewrite(parameter, {
    description: parameter.get('description'),
    required: parameter.get('required'),
    content: Object.fromEntries(types.map((type) => [type, { schema }])),
  });
}

function formOf(all: Place[], consumes: string[], isSwagger: boolean): Place {
  const named = new Map<string, Place>();
  for (const field of all) {
    const name = field.get('name').text();
    if (name) named.set(name, field);
    else field.warn('A form field has no name, so calls are sent without it.');
  }
  const each = (read: (field: Place) => unknown): Shape =>
    Object.fromEntries([...named].map(([name, field]) => [name, read(field)]));
  const required = [...named.keys()].filter((name) =>
    named.get(name)!.get('required').flag(),
  );
  const media = {
    schema: { type: 'object', properties: each(schemaOf), required },
    encoding: each((field) => {
      const style = styleOf(field, isSwagger);
      return 'explode' in style ? { style: 'form', ...style } : undefined;
    }),
  };

  const hasFile = all.map(schemaOf).some(isFile);
  const types = consumes.filter((type) =>
    hasFile ? mediaKind(type) === 'multipart' : isForm(type),
  );
  if (types.length === 0) types.push(hasFile ? MULTIPART : URLENCODED);
  return rewrite(all[0]!, {
    required: required.length > 0,
    content: Object.fromEntries(types.map((type) => [type, media])),
  });
}

function upgradeResponse(entry: Place, produces: string[]): Place {
  const response = follow(entry);
  if (!response.isObject || response.has('content')) return entry;
  const { schema, examples, ...fields } = byKey(response.fields());
  const headers = entriesOf(response.get('headers')).map((header) => [
    header.key,
    upgradeParameter(follow(header), false),
  ]);
  const content =
    schema?.exists &&
    fitting(produces, schema, '*/*').map((type) => [
      type,
      { schema, example: examples?.get(type) },
    ]);
  return rewrite(response, {
    ...fields,
    headers: fields['headers'] && Object.fromEntries(headers),
    content: content ? Object.fromEntries(content) : undefined,
  });
}

/**
 * The media types that can hold a schema. One list serves a whole operation or
 * document, so it may offer JSON for a file, or only an image for an error.
 */
function fitting(types: string[], place: Place, forFiles: string): string[] {
  const schema = follow(place);
  const isStructured =
    ['object', 'array'].includes(schema.get('type').value as string) ||
    ['properties', 'allOf'].some((key) => schema.has(key));
  if (isFile(schema) && !isStructured) {
    const raw = types.filter((type) => mediaKind(type) !== 'json');
    return raw.length > 0 ? raw : [forFiles];
  }
  const isOpaque = /^(image|audio|video)\/|\/(octet-stream|pdf|zip)\b/i;
  const fit = types.filter((type) => !(isStructured && isOpaque.test(type)));
  return fit.length > 0 ? fit : [JSON_TYPE];
}

function isForm(type: string): boolean {
  return ['form', 'multipart'].includes(mediaKind(type));
}
