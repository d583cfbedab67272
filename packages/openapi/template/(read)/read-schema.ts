import { posix } from 'node:path';
import { readOptions } from '../(options)/read-options.js';
import { entriesOf, resolve } from './document.js';
import { findHeirs } from './heirs.js';
import { readChecks } from './keywords/checks.js';
import { createTypeFor } from './keywords/custom-type.js';
import { narrowCombinations } from './keywords/narrow.js';
import { readKeywords } from './keywords/read-keywords.js';
import { readTypeName } from './keywords/types.js';
import { fitValuesInParts } from './keywords/values.js';
import type { Place } from './place.js';
import { isCombined, Schema, type Model } from './schema.js';

/** Reads schemas, and gathers as models all that are named or referred to. */
export class SchemaReader {
  /** Swagger 2.0 and OpenAPI 3.0 have a JSON Schema of their own. */
  readonly isBefore31: boolean;
  /** The schemas that have keywords such as `not`. */
  readonly checked = new Set<Schema>();
  /** The heirs that nothing refers to, and the models that only they lead to. */
  readonly late: Model[] = [];
  private readonly combined: Schema[] = [];
  /** The schemas that have a discriminator, but no list of variants. */
  private readonly parents: Place[] = [];
  private readonly byPlace = new Map<string, Model>();
  private readonly components = new Map<string, Model>();
  private readonly found: Model[] = [];
  private readonly options = readOptions();
  private readonly typeFor = createTypeFor(this.options.typeFor);

  constructor(root: Place) {
    this.isBefore31 = !/^3\.[1-9]/.test(root.get('openapi').text());
    for (const place of entriesOf(root.get('components').get('schemas'))) {
      // `Book: { $ref: book.yaml }` gives that file its name; it is no alias.
      const isLink = place.has('$ref') && place.fields().length === 1;
      const target = isLink ? resolve(place.get('$ref')) : place;
      const adopts =
        target.exists &&
        target.file !== place.file &&
        target.file !== root.file &&
        !this.byPlace.has(target.id);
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
    const referred = count;
    // An heir may lead to more files and more parents.
    for (let known = 0; known < count; readFound()) {
      known = count;
      for (const heir of findHeirs(this.parents)) this.modelAt(heir);
    }
    this.late.push(...this.found.slice(referred));
    // Checks come last, so that the models which only they refer to do too.
    if (this.options.zod || this.options.mocks) {
      for (const schema of this.checked) {
        schema.checks = readChecks(schema.place, (place) => this.read(place));
        readFound();
      }
    }
    this.combined.forEach(fitValuesInParts);
    narrowCombinations(this.combined);
    return this.found;
  }

  read(place: Place): Schema {
    if (place.value === false) return new Schema(place, { values: [] });
    const schema = new Schema(place);
    if (typeof place.value === 'string') {
      this.readShorthand(schema, place.value);
    } else if (place.isObject) {
      readKeywords(schema, this);
      schema.customType = this.typeFor?.(place, this.nameOf(place));
    } else if (place.value !== true) {
      place.ignore('a schema');
    }
    if (schema.discriminator && schema.unions.length === 0)
      this.parents.push(place);
    if (isCombined(schema)) this.combined.push(schema);
    return schema;
  }

  /** What a reference leads to, if anything. */
  referredBy(ref: Place): Model | undefined {
    const target = resolve(ref);
    return target.exists ? this.modelAt(target) : this.byPlace.get(target.id);
  }

  named(name: string): Model | undefined {
    return this.components.get(name);
  }

  /** Authors write `id: string`, `owner: User` and a reference with no `$ref`. */
  private readShorthand(schema: Schema, text: string): void {
    const { place } = schema;
    if (readTypeName(schema, text)) return;
    if (text.startsWith('#/')) schema.ref = this.referredBy(place);
    else schema.ref = this.named(text) ?? place.ignore('a schema');
  }

  private nameOf(place: Place): string | undefined {
    const model = this.byPlace.get(place.id);
    return model?.isComponent ? model.title : undefined;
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

/** Words for a schema that is referred to but has no name of its own. */
function titleOf({ keys, file }: Place): string {
  const structural =
    /^(components|schemas?|paths|properties|content|\$defs|definitions|[\w*]+\/.+)$/;
  const telling = keys.filter((key) => !structural.test(key));
  return telling.join(' ') || posix.parse(file).name;
}
