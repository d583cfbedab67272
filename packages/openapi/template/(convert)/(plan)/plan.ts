import { register } from '@tscgen/core';
import type { Content } from '../../(read)/content.js';
import type { Operation } from '../../(read)/operations.js';
import type { Model, Schema } from '../../(read)/schema.js';
import { dataSchema } from '../../(write)/body-type.js';
import { input, type Input } from '../../(write)/input.js';
import { eachModel, type Side } from '../../(write)/references.js';
import type { OperationShapes } from '../codec.static.js';
import type { Shape } from '../shape.static.js';
import { ShapeWriter, type Detail } from './shape-writer.js';

/** The shapes that the operations need, and no others. */
export interface Plan {
  operations: Map<Operation, OperationShapes>;
  models: Map<Model, Partial<Record<Detail, Shape>>>;
}

export const shapes = register('brief', 'full').withInputs(async () => {
  const all = await eachModel();
  return all.filter(({ data }) => planOf().models.has(data));
});

const plans = new WeakMap<Input, Plan>();

export function planOf(): Plan {
  const run = input();
  if (!plans.has(run)) plans.set(run, createPlan(run));
  return plans.get(run)!;
}

function createPlan({ api, names }: Input): Plan {
  const models: Plan['models'] = new Map();
  const todo: [Model, Detail][] = [];
  const writer = new ShapeWriter(api.models, (model, detail) => {
    const known = models.get(model) ?? {};
    if (!known[detail]) {
      models.set(model, { ...known, [detail]: {} });
      todo.push([model, detail]);
    }
    // In the generated code, this is the function that a `Shape` may be.
    return shapes.ref(detail, { name: names.model.get(model)! }) as never;
  });

  const operations: Plan['operations'] = new Map();
  for (const operation of api.operations) {
    const found = shapesOf(operation, writer);
    if (Object.keys(found).length > 0) operations.set(operation, found);
  }
  for (const [model, detail] of todo) {
    const shape = writer.write(model.schema, detail);
    models.get(model)![detail] = shape;
  }
  return { operations, models };
}

function shapesOf(operation: Operation, writer: ShapeWriter): OperationShapes {
  const result: OperationShapes = {};
  const parameters = operation.parameters.filter((p) => writer.holds(p.schema));
  for (const group of new Set(parameters.map(({ group }) => group))) {
    const fields = parameters
      .filter((parameter) => parameter.group === group)
      .map(({ name, schema }) => [name, writer.write(schema, 'brief')]);
    result.parameters ??= {};
    result.parameters[group] = { fields: Object.fromEntries(fields) };
  }
  const { querystring } = operation;
  const whole = querystring && dataSchema(querystring.content, 'request');
  if (whole && writer.holds(whole)) {
    (result.parameters ??= {})['query'] = writer.write(whole, 'brief');
  }

  const body = bodiesOf(operation.body.contents, 'request', writer);
  if (body) result.body = body;

  const responses = operation.responses.map(
    ({ status, contents }) =>
      [status, bodiesOf(contents, 'response', writer)] as const,
  );
  // A status with nothing to convert must not be read as its range or `default` is.
  const hasRange = responses.some(([key, found]) => found && /\D/.test(key));
  const listed = responses
    .filter(([, found]) => found || hasRange)
    .map(([status, found = {}]) => [status, found]);
  if (listed.length > 0) result.responses = Object.fromEntries(listed);
  return result;
}

/** All media types that hold data, if one of them has something to convert. */
function bodiesOf(
  contents: Content[],
  side: Side,
  writer: ShapeWriter,
): Record<string, Shape> | undefined {
  const schemas = contents.flatMap((content) => {
    const schema = dataSchema(content, side);
    if (!schema) return [];
    return [[content.mediaType, schema] as const, ...namedEvents(content)];
  });
  if (!schemas.some(([, schema]) => writer.holds(schema))) return undefined;
  return Object.fromEntries(
    schemas.map(([type, schema]) => [type, writer.write(schema, 'brief')]),
  );
}

/** Where events differ, a name that has one form tells more than the look of the data. */
function namedEvents({ events = [] }: Content): [string, Schema][] {
  if (events.length < 2) return [];
  const isSole = (name: string): boolean =>
    events.filter(({ names }) => names.includes(name)).length === 1;
  return events.flatMap(({ names, schema }) =>
    schema
      ? names
          .filter(isSole)
          .map((name): [string, Schema] => [`event:${name}`, schema])
      : [],
  );
}
