import { BRAND, type Node } from '../nodes/node';
import { printAlone } from '../print/print';
import { checkArguments, isMapCall } from './arguments';

type MethodKeys<T> = {
  [K in keyof T]-?: T[K] extends (...args: never[]) => unknown ? K : never;
}[keyof T];

/** The data of a node, without its methods. */
export type Fields<T> = Omit<T, MethodKeys<T>>;

/** The methods of a node, without its data. */
export type Methods<T> = {
  [K in MethodKeys<T>]: T[K] extends (...args: infer A) => unknown
    ? (...args: A) => object
    : never;
} & ThisType<T>;

/** Shared by every empty list. */
export const NONE: readonly never[] = Object.freeze([]);

class BaseNode {
  get [BRAND](): true {
    return true;
  }

  toString(): string {
    checkArguments('toString', arguments, 0);
    return printAlone(this as object as Node);
  }
}

// With a class for each kind, the engine gives a node just the room it needs.
const classes: Partial<Record<Node['kind'], new () => object>> = {};

/** A node that has no methods of its own. */
export function create<T extends Node>(fields: T): T {
  const Kind = (classes[fields.kind] ??= class Node extends BaseNode {});
  return Object.freeze(Object.assign(new Kind(), fields));
}

/** The constructor of a node that has methods. They go on its prototype. */
export function withMethods<T extends Node>(
  methods: Methods<T>,
): (fields: Fields<T>) => T {
  class Builder extends BaseNode {}
  for (const [name, method] of Object.entries(methods)) {
    const value = withArgumentCheck(name, method as AnyMethod);
    Object.defineProperty(Builder.prototype, name, { value });
  }
  return (fields) =>
    Object.freeze(Object.assign(new Builder(), fields)) as object as T;
}

type AnyMethod = (this: object, ...args: unknown[]) => object;

/** How many arguments a method takes, where its `length` leaves some out. */
const MOST_ARGUMENTS: Readonly<Record<string, number>> = {
  addBody: Infinity,
  addDecorator: Infinity,
  addDoc: Infinity,
  addGeneric: 2,
  addIntersection: Infinity,
  addMember: 3,
  addNamed: 2,
  addParameter: 3,
  addTypeArguments: Infinity,
  addUnion: Infinity,
  extends: Infinity,
  implements: Infinity,
};

function withArgumentCheck(name: string, method: AnyMethod): AnyMethod {
  const most = MOST_ARGUMENTS[name] ?? method.length;
  return function (...args) {
    if (isMapCall(args)) return method.call(this, args[0]);
    checkArguments(name, args, most);
    return method.apply(this, args);
  };
}

/** Freezes a list in place, so the caller must be its only holder. */
export function list<T>(items: T[]): readonly T[] {
  return items.length === 0 ? NONE : Object.freeze(items);
}
