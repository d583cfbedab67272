import type { OpenApiOptions } from '../(options)/options.js';
import { settleBinary } from './binary.js';
import type { Content } from './content.js';
import { cutLoops, splitParents } from './cycles.js';
import { applyDiscriminators } from './discriminators.js';
import { openDocument } from './document.js';
import { giveWay } from './heirs.js';
import { readOperations, type Operation } from './operations.js';
import type { Place } from './place.js';
import { SchemaReader } from './read-schema.js';
import {
  markedParts,
  partsOf,
  walk,
  type Model,
  type Schema,
} from './schema.js';
import { upgradeRoot } from './upgrade/root.js';

/** All that a document describes, as plain data for the templates. */
export interface Api {
  /** The top of the document, in the form of OpenAPI 3. */
  root: Place;
  models: Model[];
  operations: Operation[];
  /** The models whose requests and responses differ. */
  twoSided: Set<Model>;
}

export async function readApi(options: OpenApiOptions): Promise<Api> {
  const root = upgradeRoot(
    await openDocument(options.spec, options.remoteRefs),
  );
  const reader = new SchemaReader(root);
  const operations = readOperations(root, reader);
  const models = reader.models();

  applyDiscriminators(models, operations.flatMap(schemasOf));
  // Until now a title was needed as it is, for the value of a discriminator.
  const [firstLate] = reader.late;
  if (firstLate)
    giveWay(reader.late, models.slice(0, models.indexOf(firstLate)));
  models.push(...splitParents(models));
  cutLoops(models);
  settleBinary(operations.flatMap(contentsOf));
  return { root, models, operations, twoSided: findTwoSided(models) };
}

function contentsOf({ querystring, body, responses }: Operation): Content[] {
  const bodies = [body, ...responses].flatMap(({ contents }) => contents);
  return querystring ? [querystring.content, ...bodies] : bodies;
}

export function schemasOf(operation: Operation): Schema[] {
  return [...operation.parameters, ...contentsOf(operation)].map(
    ({ schema }) => schema,
  );
}

/** Those with a readOnly or writeOnly property, and those that use one of them. */
function findTwoSided(models: Model[]): Set<Model> {
  const found = new Set<Model>();
  const users = new Map(models.map((model) => [model, new Set<Model>()]));
  for (const model of models) {
    walk(model.schema, ({ ref, properties }) => {
      if (ref) users.get(ref)!.add(model);
      for (const property of properties.values()) {
        if (
          markedParts(partsOf(property)).some((p) => p.readOnly || p.writeOnly)
        ) {
          found.add(model);
        }
      }
    });
  }
  for (const model of found) {
    for (const user of users.get(model)!) found.add(user);
  }
  return found;
}
