import {
  partsOf,
  walk,
  type Model,
  type Schema,
  type Union,
} from '../../(read)/schema.js';
import { HELD_TYPES, heldAs } from '../../(write)/held-as.js';
import type { Limits } from '../limits.static.js';
import {
  compilePattern,
  type Format,
  type Shape,
  type Structure,
} from '../shape.static.js';
import { checksOf, limitsOf, limitsText } from './checks.js';
import { findTag, isNull } from './tags.js';

/**
 * A brief shape only leads to the values to convert. A full one has all that
 * tells it from the other members of a union that has no tag.
 */
export type Detail = 'brief' | 'full';

/** Turns schemas into shapes. */
export class ShapeWriter {
  /** The schemas that have a date or a 64-bit integer, however far down. */
  private readonly holders = new Set<Schema>();

  constructor(
    models: Model[],
    private readonly refer: (model: Model, detail: Detail) => Shape,
  ) {
    const users = new Map<Schema, Schema[]>();
    for (const { schema: root } of models) {
      walk(root, (schema) => {
        if (heldAs(schema)) this.holders.add(root);
        const used = schema.ref?.schema;
        if (!used) return;
        if (!users.has(used)) users.set(used, []);
        users.get(used)!.push(root);
      });
    }
    for (const holder of this.holders) {
      for (const user of users.get(holder) ?? []) this.holders.add(user);
    }
  }

  holds(root: Schema): boolean {
    let found = false;
    walk(root, (schema) => {
      const { ref } = schema;
      found ||= !!heldAs(schema) || (!!ref && this.holders.has(ref.schema));
    });
    return found;
  }

  /** `around` is the schemas that it is combined with. */
  write(schema: Schema, detail: Detail, around: Schema[] = []): Shape {
    if (schema.customType) return {};
    if (detail === 'brief' && !this.holds(schema)) return {};
    const { ref, allOf, unions } = schema;
    const parts = partsOf(schema).concat(around);
    const isWanted = ref && (detail === 'full' || this.holds(ref.schema));
    // A model's own shape knows nothing of the limits that its user adds.
    const isLimited = !!ref && parts.some((part) => limitsFor(part, detail));
    const held = (isLimited ? partsOf(schema) : [schema]).find(heldAs);
    const shape = held
      ? this.heldShape(held, detail, parts)
      : allOfThese([
          this.ownShape(schema, detail, parts),
          isWanted ? this.refer(ref, detail) : {},
          ...allOf.map((part) => this.write(part, detail, parts)),
          ...unions.map((union) => this.unionShape(union, detail, parts)),
        ]);
    if (detail === 'brief' || !(schema.nullable || held?.nullable))
      return shape;
    return {
      ...(isStructure(shape) ? shape : { all: [shape] }),
      nullable: true,
    };
  }

  private heldShape(schema: Schema, detail: Detail, parts: Schema[]): Shape {
    const held = heldAs(schema)!;
    const formats = schema.types
      .filter((type) => HELD_TYPES[held].includes(type))
      .map((type): Format => {
        if (held === 'date') return schema.format as Format;
        return type === 'string' ? 'int64-string' : 'int64';
      });
    const rest = schema.types.filter((t) => !HELD_TYPES[held].includes(t));
    const limits = [...new Set(parts)].flatMap(
      (p) => limitsFor(p, detail) ?? [],
    );
    const any = [...new Set(formats)].map((format): Shape =>
      limits.length > 0 ? { format, limits } : format,
    );
    if (rest.length > 0) {
      const inside = this.ownShape(schema, detail, [schema]);
      any.push({ ...inside, types: rest });
    }
    return any.length > 1 ? { any } : any[0]!;
  }

  private ownShape(schema: Schema, detail: Detail, parts: Schema[]): Structure {
    const isWanted = (inner: Schema): boolean =>
      detail === 'full' || this.holds(inner);
    const table = (inner: Iterable<[string, Schema]>): [string, Shape][] =>
      [...inner].map(([key, item]) => [key, this.write(item, detail)]);
    const shape: Structure = detail === 'full' ? checksOf(schema, parts) : {};

    const fields = table([...schema.properties].filter(([, p]) => isWanted(p)));
    // What a map converts, it must not convert under a name that has its own schema.
    if (partsOf(schema).some((p) => p.otherProperties.some(this.holds, this))) {
      const names = parts.flatMap(({ properties }) => [...properties.keys()]);
      fields.unshift(...names.map((name): [string, Shape] => [name, {}]));
    }
    if (fields.length > 0) shape.fields = Object.fromEntries(fields);

    if (schema.otherProperties.some(isWanted)) {
      const patterns = table([...schema.patternProperties].filter(isReadable));
      if (patterns.length > 0) shape.patterns = Object.fromEntries(patterns);
      const others = schema.additionalProperties ?? unevaluated(schema);
      if (others) shape.others = this.write(others, detail);
    }

    const { prefixItems, items } = schema;
    const hasItems = items && isWanted(items);
    if (hasItems) shape.items = this.write(items, detail);
    if (prefixItems.some((item) => hasItems || isWanted(item))) {
      shape.tuple = prefixItems.map((item) => this.write(item, detail));
    }
    return shape;
  }

  private unionShape(union: Union, detail: Detail, parts: Schema[]): Shape {
    if (detail === 'brief' && !union.some(this.holds, this)) return {};
    const members = union.filter((member) => !isNull(member));
    if (detail === 'brief' && members.length === 1) {
      return this.write(members[0]!, detail, parts);
    }
    const tag = findTag(members, union.discriminator);
    if (!tag) {
      return { any: union.map((member) => this.write(member, 'full', parts)) };
    }
    const cases = tag.cases
      .filter(([, member]) => detail === 'full' || this.holds(member))
      .map(([value, member]) => [value, this.write(member, detail, parts)]);
    const shape = { tag: tag.property, cases: Object.fromEntries(cases) };
    const takesNull = union.some(
      (member) => isNull(member) || partsOf(member).some((p) => p.nullable),
    );
    return detail === 'full' && takesNull
      ? { ...shape, nullable: true }
      : shape;
  }
}

/** Where no member is to be picked, only the limits on a value's text matter. */
function limitsFor(schema: Schema, detail: Detail): Limits | undefined {
  if (detail === 'brief' && !limitsText(schema)) return undefined;
  const limits = limitsOf(schema);
  return Object.keys(limits).length > 0 ? limits : undefined;
}

/** One shape for several, as flat as it can be. */
function allOfThese([own, ...rest]: [Structure, ...Shape[]]): Shape {
  const isEmpty = (shape: Shape): boolean =>
    isStructure(shape) && Object.keys(shape).length === 0;
  const all = rest.filter((shape) => !isEmpty(shape));
  if (all.length === 0) return own;
  if (!isEmpty(own)) return { ...own, all };
  return all.length === 1 ? all[0]! : { all };
}

/** Neither a format, nor the node that refers to a model's shape. */
function isStructure(shape: Shape): shape is Structure {
  return typeof shape === 'object' && !('kind' in shape);
}

/** `false` there speaks of the keys of other parts too, which this part can't see. */
function unevaluated({ unevaluatedProperties }: Schema): Schema | undefined {
  const isClosed = unevaluatedProperties?.values?.length === 0;
  return isClosed ? undefined : unevaluatedProperties;
}

function isReadable([pattern, schema]: [string, Schema]): boolean {
  try {
    return !!compilePattern(pattern);
  } catch {
    schema.place.warn(
      'Values are not converted under a pattern that JavaScript refuses.',
    );
    return false;
  }
}
