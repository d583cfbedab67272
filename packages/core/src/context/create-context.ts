import { TscgenError } from '@tscgen/builders';
import { describe } from '../messages/describe';
import { callerOf } from './call-site';
import { currentFrame, type Definition, type Provision } from './store';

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
): ContextClass<T> {
  const site = callerOf(createContext);
  return contextClass({ key: Symbol(name), name, site }, makeDefault);
}

export function contextClass<T>(
  definition: Definition,
  makeDefault?: () => T,
): ContextClass<T> {
  return class {
    readonly [DEFINITION] = definition;
    readonly contextName = definition.name;

    constructor(readonly value: T) {}

    static getContextValue(): T {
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
  const definition = (context as { [DEFINITION]?: Definition } | undefined)?.[
    DEFINITION
  ];
  if (definition) return { definition, value: context.value };
  throw new TscgenError(
    'invalid-template',
    `withContext() takes an instance of a context, not ${describe(context)}.`,
    { hint: 'Write .withContext(new Site(value)).' },
  );
}

function lookUp(wanted: Definition): Provision | undefined {
  let namesake: Definition | undefined;
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const given = frame.definition;
    if (given.key === wanted.key) return frame;
    if (given.name !== wanted.name) continue;
    const relation = relate(given, wanted);
    if (relation === 'twins') return frame;
    if (relation === 'unclear') namesake = given;
  }
  if (!namesake) return undefined;
  throw new TscgenError(
    'context-duplicate',
    `The context '${wanted.name}' was given a value, but through another context of the same name.`,
    {
      details: [
        `given: ${namesake.site?.file ?? 'unknown file'}`,
        `read: ${wanted.site?.file ?? 'unknown file'}`,
      ],
      hint: 'If its module is loaded twice, import one copy everywhere. If they are two contexts, give them different names.',
    },
  );
}

/**
 * A test runner with its own loader evaluates a module a second time, which
 * makes a twin of each context in it. A default would then be a silent mistake.
 */
function relate(
  { site: a }: Definition,
  { site: b }: Definition,
): 'twins' | 'strangers' | 'unclear' {
  if (!a || !b) return 'strangers';
  if (a.file !== b.file) return 'unclear';
  if (a.module !== b.module) return 'twins';
  return a.position === b.position ? 'unclear' : 'strangers';
}
