import { posix } from 'node:path';
import { readOptions } from '../(options)/read-options.js';
import { mediaKind } from '../runtime/media.static.js';
import { resolve } from './document.js';
import { CHECKS, readChecks } from './keywords/checks.js';
import { createTypeFor } from './keywords/custom-type.js';
import { LIMITS, readLimits } from './keywords/limits.js';
import type { Place } from './place.js';
import { impliedTypes, Schema, type Model } from './schema.js';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const TYPES = words('string number integer boolean object array');
const SHAPING = words('properties required items enum allOf oneOf anyOf');
const UNSUPPORTED = words('additionalItems $id $dynamicRef $recursiveRef');

/** Reads schemas, and gathers as models all that are named or referred to. */
export class SchemaReader {
  private readonly byPlace = new Map<string, Model>();
  private readonly components = new Map<string, Model>();
  private readonly found: Model[] = [];
  private readonly isVersion30: boolean;
  private readonly options = readOptions();
  private readonly typeFor = createTypeFor(this.options.typeFor);
  /** The schemas that have keywords such as `not`. */
  private readonly checked = new Set<Schema>();

  constructor(root: Place) {
    this.isVersion30 = !/^3\.[1-9]/.test(String(root.get('openapi').value));
    for (const place of root.get('components').get('schemas').fields()) {
      // `Book: { $ref: book.yaml }` gives that file its name; it is no alias.
      const isLink = place.has('$ref') && place.fields().length === 1;
      const target = isLink ? resolve(place.get('$ref')) : place;
      const adopts = target.file !== root.file && !this.byPlace.has(target.id);
      const model = this.modelAt(adopts ? target : place);
      Object.assign(model, { title: place.key, isComponent: true });
      this.byPlace.set(place.id, model);
      this.components.set(place.key, model);
    }
  }

  /** Reads every model, and those that it leads to. Call this last. */
  models(): Model[] {
    let count = 0;
    const readFound = (): void => {
      while (count < this.found.length) {
        const model = this.found[count++]!;
        model.schema = this.read(model.schema.place);
      }
    };
    readFound();
    // Checks come last, so that the models which only they refer to do too.
    if (this.options.zod || this.options.mocks) {
      for (const schema of this.checked) {
        schema.checks = readChecks(schema.place, (place) => this.read(place));
        readFound();
      }
    }
    return this.found;
  }

  read(place: Place): Schema {
    if (place.value === false) return new Schema(place, { values: [] });
    const schema = new Schema(place);
    if (place.value === true) return schema;

    const refAlone = this.isVersion30 && place.has('$ref');
    for (const field of place.fields()) {
      if (refAlone && SHAPING.has(field.key)) {
        field.warn('OpenAPI 3.0 ignores this beside a $ref; use allOf.');
      } else if (field.key === 'const') {
        schema.values = [field.value];
      } else if (field.key === 'default') {
        schema.default = field.value;
      } else if (LIMITS.has(field.key)) {
        if (!refAlone) schema.limits = readLimits(place);
      } else if (CHECKS.has(field.key)) {
        field.warn(`"${field.key}" is left out of the types.`);
        if (!refAlone) this.checked.add(schema);
      } else if (field.exists && !(refAlone && field.key === 'type')) {
        this.readKeyword(schema, field);
      }
    }
    if (schema.values) {
      // In a list of types, "null" counts only if the values have it too.
      schema.nullable = place.get('nullable').value === true;
    } else if (schema.types.length === 0) {
      schema.types = impliedTypes(schema);
      schema.isTypeImplied = schema.types.length > 0;
      if (schema.nullable && place.has('type') && !place.has('nullable')) {
        schema.values = [null];
      }
    }
    if (this.typeFor) {
      const model = this.byPlace.get(place.id);
      const name = model?.isComponent ? model.title : undefined;
      schema.customType = this.typeFor(place, name);
    }
    return schema;
  }

  private readKeyword(schema: Schema, field: Place): void {
    const { key, value } = field;
    const readAll = (places: Place[]): Schema[] =>
      places.map((place) => this.read(place));

    switch (key) {
      case '$ref':
        schema.ref = this.modelAt(resolve(field));
        break;
      case 'type':
        for (const item of Array.isArray(value) ? field.items() : [field]) {
          const type = String(item.value);
          if (type === 'null') schema.nullable = true;
          else if (TYPES.has(type)) schema.types.push(type);
          else item.warn('This is not a JSON Schema type, and is ignored.');
        }
        break;
      case 'enum':
        schema.values ??= field.items().map((item) => item.value);
        break;
      case 'properties':
        schema.properties = new Map(
          field.fields().map((place) => [place.key, this.read(place)]),
        );
        break;
      case 'required':
        if (Array.isArray(value)) schema.required = value.map(String);
        else field.warn('"required" is ignored unless it is a list of names.');
        break;
      case 'additionalProperties':
        schema[key] = this.read(field);
        schema.otherProperties.push(schema[key]);
        break;
      case 'patternProperties':
        schema[key] = new Map(
          field.fields().map((place) => [place.key, this.read(place)]),
        );
        schema.otherProperties.push(...schema[key].values());
        break;
      case 'unevaluatedProperties':
        // `additionalProperties` leaves no key unevaluated.
        if (schema.place.has('additionalProperties')) break;
        schema[key] = this.read(field);
        // `false` is how object types behave already.
        if (value !== false) schema.otherProperties.push(schema[key]);
        break;
      case 'items':
      case 'prefixItems':
        // A list under `items` is how older drafts spell a tuple.
        if (key === 'items' && !Array.isArray(value)) {
          schema.items = this.read(field);
        } else {
          schema.prefixItems = readAll(field.items());
        }
        break;
      case 'minItems':
      case 'maxItems':
        schema[key] = Number(value);
        break;
      case 'allOf':
        schema.allOf = readAll(field.items());
        break;
      case 'oneOf':
      case 'anyOf':
        if (field.items().length > 0) {
          const members = readAll(field.items());
          schema.unions.push(Object.assign(members, { keyword: key }));
        }
        break;
      case 'discriminator':
        schema.discriminator = this.readDiscriminator(field);
        break;
      case 'example':
      case 'examples':
        (schema.examples ??= []).push(
          ...(key === 'examples' && Array.isArray(value) ? value : [value]),
        );
        break;
      case 'contentMediaType':
        schema[key] = field.text();
        if (isRawBytes(schema.place)) schema.format = 'binary';
        break;
      case 'contentEncoding':
      case 'format':
      case 'description':
        schema[key] = field.text();
        break;
      case 'nullable':
      case 'deprecated':
      case 'readOnly':
      case 'writeOnly':
        schema[key] ||= value === true;
        break;
      default:
        if (UNSUPPORTED.has(key)) {
          field.warn(`"${key}" is left out of the types.`);
        }
    }
  }

  private readDiscriminator(place: Place): Schema['discriminator'] {
    const targets = place.get('mapping').fields();
    return {
      property: place.get('propertyName').text(),
      mapping: targets.map((target) => [
        target.key,
        this.components.get(target.text()) ?? this.modelAt(resolve(target)),
      ]),
    };
  }

  private modelAt(place: Place): Model {
    const { id } = place;
    if (!this.byPlace.has(id)) {
      const schema = new Schema(place);
      const model = { title: titleOf(place), isComponent: false, schema };
      this.byPlace.set(id, model);
      this.found.push(model);
    }
    return this.byPlace.get(id)!;
  }
}

/** OpenAPI 3.1's way to say `format: binary`. */
function isRawBytes(place: Place): boolean {
  const kind = mediaKind(place.get('contentMediaType').text());
  const isText = place.has('type') && kind !== 'binary';
  return !isText && !place.has('contentEncoding');
}

/** Words for a schema that is referred to but has no name of its own. */
function titleOf({ keys, file }: Place): string {
  const structural =
    /^(components|schemas?|paths|properties|content|\$defs|definitions|[\w*]+\/.+)$/;
  const telling = keys.filter((key) => !structural.test(key));
  return telling.join(' ') || posix.parse(file).name;
}
