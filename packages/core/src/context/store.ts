import { AsyncLocalStorage } from 'node:async_hooks';
import type { CallSite } from './call-site';

/** What `createContext` made. Built-in ones share a `key` across copies of core. */
export interface ContextDefinition {
  readonly key: symbol;
  readonly name: string;
  readonly site?: CallSite | undefined;
}

export interface Provision {
  readonly definition: ContextDefinition;
  readonly value: unknown;
}

/** The contexts in force, innermost first. Frames never change, so nothing leaks. */
export interface ContextFrame extends Provision {
  readonly outer: ContextFrame | undefined;
}

// Two copies of this package must see one store, so its shape may only grow.
const STORE = Symbol.for('tscgen.contexts');
const holder = globalThis as {
  [STORE]?: AsyncLocalStorage<ContextFrame | undefined>;
};
const store = (holder[STORE] ??= new AsyncLocalStorage());

export function currentFrame(): ContextFrame | undefined {
  return store.getStore();
}

export function runInFrame<T>(
  frame: ContextFrame | undefined,
  action: () => T,
): T {
  return store.run(frame, action);
}

export function extendFrame(
  frame: ContextFrame | undefined,
  provisions: readonly Provision[],
): ContextFrame | undefined {
  return provisions.reduce<ContextFrame | undefined>(
    (outer, { definition, value }) => ({ definition, value, outer }),
    frame,
  );
}

/** Every value given for one context, innermost first. */
export function valuesIn<T>(
  frame: ContextFrame | undefined,
  { key }: ContextDefinition,
): T[] {
  const values: T[] = [];
  for (let at = frame; at; at = at.outer) {
    if (at.definition.key === key) values.push(at.value as T);
  }
  return values;
}

export function builtIn(name: string): ContextDefinition {
  return { key: Symbol.for(`tscgen.context.${name}`), name };
}
