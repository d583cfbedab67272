import type { Style } from '../../runtime/styles.static.js';
import { readRequest, readStyle, type Content } from '../content.js';
import { entriesOf, follow } from '../document.js';
import { variablesOf } from './paths.js';
import type { Place } from '../place.js';
import type { SchemaReader } from '../read-schema.js';
import { Schema } from '../schema.js';
import { locationOf, upgradeParameter } from '../upgrade/parameter.js';

export interface Parameter {
  /** Its definition, or its operation if only the path names it. */
  place: Place;
  name: string;
  /** The key of the call's options that holds it. */
  group: string;
  required: boolean;
  schema: Schema;
  style: Style;
}

/** OpenAPI 3.2's `in: querystring`: the whole query as one value. */
export interface Querystring {
  required: boolean;
  description?: string;
  content: Content;
}

export interface Parameters {
  parameters: Parameter[];
  querystring?: Querystring;
  /** False if a call would lack something that the server requires. */
  isUsable: boolean;
}

/** Each `in` of the document, and its key in the call's options. */
export const groups = new Map([
  ['path', 'path'],
  ['query', 'query'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
]);

/** Reads the parameters of one operation. */
export class ParameterReader {
  private readonly found = new Map<string, Parameter>();
  private whole?: Place;
  private isUsable = true;

  constructor(
    private readonly reader: SchemaReader,
    private readonly isSwagger: boolean,
  ) {}

  /** A later entry replaces an earlier one, as an operation's does its path's. */
  read(entries: Place[], path: string, operation: Place): Parameters {
    // Every variable of the path needs a value, whether it is declared or not.
    for (const name of variablesOf(path)) {
      const schema = new Schema(operation, { types: ['string'] });
      const fields = { name, group: 'path', required: true, schema, style: {} };
      this.found.set(`path ${name}`, { place: operation, ...fields });
    }
    for (const entry of entries) this.readEntry(entry);
    const querystring = this.readQuerystring();
    const { found, isUsable } = this;
    return { parameters: [...found.values()], querystring, isUsable };
  }

  private readEntry(entry: Place): void {
    const place = follow(entry);
    if (!entry.exists) return;
    if (!place.isObject) {
      return entry.warn(
        'A parameter is unknown, so calls are sent without it.',
      );
    }
    const name = place.get('name').text();
    const location = locationOf(place);
    const variable = [name, `${name}+`, `+${name}`]
      .map((spelling) => `path ${spelling}`)
      .find((key) => this.found.has(key));
    const isInPath = location === 'path' || (!location && !!variable);
    const group = isInPath ? 'path' : groups.get(location.replace(/s$/, ''));

    if (location === 'querystring') {
      this.whole = place;
    } else if (isInPath && variable) {
      this.found.set(variable, this.readParameter(entry, name, 'path'));
    } else if (isInPath) {
      entry.warn('A path parameter that is not in its path is left out.');
    } else if (!group || !name) {
      this.giveUp(
        place,
        name ? '"in" is missing or unknown' : 'it has no name',
      );
    } else {
      const key = `${group} ${group === 'headers' ? name.toLowerCase() : name}`;
      // The specification says to ignore these; any call may still set them.
      if (/^headers (accept|content-type|authorization)$/.test(key)) return;
      this.found.set(key, this.readParameter(entry, name, group));
    }
  }

  private readParameter(entry: Place, name: string, group: string): Parameter {
    const place = upgradeParameter(follow(entry), this.isSwagger);
    const [media] = entriesOf(place.get('content'));
    const holder = media ? follow(media) : place;
    const schema = this.reader.read(holder.get('schema'));
    schema.description =
      entry.get('description').optionalText() ??
      place.get('description').optionalText() ??
      schema.description;
    schema.deprecated ||= place.get('deprecated').flag() === true;
    const required = group === 'path' || place.get('required').flag() === true;
    const style = media ? { contentType: media.key } : readStyle(place, group);
    return { place, name, group, required, schema, style };
  }

  private readQuerystring(): Querystring | undefined {
    const place = this.whole;
    if (!place) return undefined;
    if ([...this.found.values()].some(({ group }) => group === 'query')) {
      return this.giveUp(place, 'a querystring beside query parameters');
    }
    const [content] = readRequest(place.get('content'), this.reader);
    if (!content) return this.giveUp(place, 'a querystring with no content');
    return {
      required: place.get('required').flag() === true,
      description: place.get('description').optionalText(),
      content,
    };
  }

  private giveUp(parameter: Place, why: string): undefined {
    const isRequired = parameter.get('required').flag();
    if (isRequired) this.isUsable = false;
    const reason = isRequired
      ? 'A required parameter cannot be sent, so its operation is left out.'
      : 'An optional parameter cannot be sent, so calls go without it.';
    parameter.warn(reason, why);
  }
}
