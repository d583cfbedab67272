import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { isCallback } from '../messages/arguments';
import { describe } from '../messages/describe';
import { callerOf } from './call-site';
import { currentFrame, type ContextDefinition, type Provision } from './store';

/** A value for one context, to hand to `.withContext()`. */
export interface Context<T = unknown> {
  readonly contextName: string;
  readonly value: T;
}

/** What `createContext` returns: a class to use as it is, or to extend. */
export interface ContextClass<T> {
  new (value: T): Context<T>;
  /** The innermost value given to the template that is running, else the default. */
  getContextValue(): T;
}

const DEFINITION = Symbol.for('tscgen.context');

/** Makes a context with no default. */
export function createContext<T>(name: string): ContextClass<T>;
/**
 * Makes a context: a value that a template and all below it can read.
 *
 * @example
 * class Site extends createContext('site', () => ({ host: 'localhost' })) {}
 * const live = tree.withContext(new Site({ host: 'example.com' }));
 */
export function createContext<T>(
  name: string,
  makeDefault?: () => T,
): ContextClass<T>;
export function createContext<T>(
  name: string,
  makeDefault?: () => T,
): ContextClass<T> {
  const definition = { key: Symbol(name), name, site: callerOf(createContext) };
  if (isCallback('createContext', arguments)) return contextClass(definition);
  checkArguments('createContext', arguments, 2);
  return contextClass(definition, makeDefault);
}

export function contextClass<T>(
  definition: ContextDefinition,
  makeDefault?: () => T,
): ContextClass<T> {
  return class {
    readonly [DEFINITION] = definition;
    readonly contextName = definition.name;

    constructor(readonly value: T) {
      checkArguments(
        `new ${new.target.name || definition.name}`,
        arguments,
        1,
        'Put the values in one object.',
      );
    }

    static getContextValue(): T {
      checkArguments(
        'getContextValue',
        arguments,
        0,
        'A default goes to createContext().',
      );
      const given = lookUp(definition);
      if (given) return given.value as T;
      if (makeDefault) return makeDefault();
      throw new TscgenError(
        'context-missing',
        `The context '${definition.name}' has no value here, and no default.`,
        {
          hint: 'Give it one with .withContext(), and read it inside a callback of the template; or pass a default to createContext().',
        },
      );
    }
  };
}

export function provisionOf(context: Context): Provision {
  const definition = (
    context as { [DEFINITION]?: ContextDefinition } | undefined
  )?.[DEFINITION];
  if (definition) return { definition, value: context.value };
  throw new TscgenError(
    'invalid-template',
    `withContext() takes an instance of a context, not ${describe(context)}.`,
    { hint: 'Write .withContext(new Site(value)).' },
  );
}

function lookUp(wanted: ContextDefinition): Provision | undefined {
  let sameName: ContextDefinition | undefined;
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const given = frame.definition;
    if (given.key === wanted.key) return frame;
    if (given.name !== wanted.name) continue;
    const relation = compareOrigins(given, wanted);
    if (relation === 'same') return frame;
    if (relation === 'unclear') sameName = given;
  }
  if (!sameName) return undefined;
  throw new TscgenError(
    'context-duplicate',
    `The context '${wanted.name}' was given a value, but through another context of the same name.`,
    {
      details: [
        `given: ${sameName.site?.file ?? 'unknown file'}`,
        `read: ${wanted.site?.file ?? 'unknown file'}`,
      ],
      hint: 'If its module is loaded twice, import one copy everywhere. If they are two contexts, give them different names.',
    },
  );
}

/**
 * Whether two contexts of one name are the same. A test runner with its own
 * loader evaluates a module a second time, which makes a copy of each context in
 * it. Reading the default from such a copy would be a silent mistake.
 */
function compareOrigins(
  { site: a }: ContextDefinition,
  { site: b }: ContextDefinition,
): 'same' | 'different' | 'unclear' {
  if (!a || !b) return 'different';
  if (a.file !== b.file) return 'unclear';
  if (a.module !== b.module) return 'same';
  return a.position === b.position ? 'unclear' : 'different';
}
