import { createRequire } from 'node:module';

/** What a facade knows of its importer. */
export interface ViewRequest {
  readonly file: string;
  readonly specifier: string;
  readonly asCompiled: boolean;
  readonly isCalled: boolean;
  readonly defaultReads: readonly string[];
}

/** The values that a facade exports. */
export interface View {
  readonly default: unknown;
  take(name: string, isRequired: boolean): unknown;
  namespace(): unknown;
}

type Exports = Record<string, unknown>;

/** `all` is Node's namespace of a module, which may yet turn out to be an ES module. */
export function viewOf(all: Exports, request: ViewRequest): View {
  const cached = createRequire(import.meta.url).cache[request.file];
  const isCommonJs = cached !== undefined && cached.exports === all.default;
  const exports = Object(all.default) as Exports;
  const chosen =
    isCommonJs && request.asCompiled && meansInnerDefault(exports, request)
      ? withOwnDefault(exports.default)
      : all.default;
  return {
    default: 'default' in all ? chosen : all,
    take(name, isRequired) {
      // Node leaves a name that it guessed `undefined` if the module inherits it.
      if (isCommonJs && name in exports) return exports[name];
      if (name in all) return all[name];
      if (name in exports || !isRequired) return exports[name];
      throw new SyntaxError(
        `The requested module '${request.specifier}' does not provide an export named '${name}'`,
      );
    },
    namespace() {
      if (!isCommonJs) return all;
      if (request.asCompiled)
        return request.isCalled ? exports : namespaceOf(exports, chosen);
      // For `import()`, tsx unwraps a marked module. Only a function takes the place of Node's default.
      if (!exports.__esModule) return all;
      const isUnwrapped =
        typeof exports.default === 'function' &&
        meansInnerDefault(exports, request);
      return namespaceOf(
        exports,
        isUnwrapped ? withOwnDefault(exports.default) : exports,
      );
    },
  };
}

/**
 * Compiled code takes `exports.default` from a module that is marked `__esModule`,
 * and Node takes all of `exports`. An importer that reads what only the latter
 * has, as in `traverse.default(…)`, was written for Node.
 */
function meansInnerDefault(
  exports: Exports,
  { defaultReads }: ViewRequest,
): boolean {
  if (!exports.__esModule || !('default' in exports)) return false;
  const inner = Object(exports.default) as Exports;
  const innerHas = (name: string): boolean =>
    OF_ANY_FUNCTION.includes(name) && typeof inner === 'function'
      ? Object.prototype.propertyIsEnumerable.call(inner, name)
      : name in inner;
  return !defaultReads.some((name) => name in exports && !innerHas(name));
}

/** These say nothing of what the importer meant. `withOwnDefault` adds the first. */
const OF_ANY_FUNCTION = ['default', 'name', 'length'];

/** Code that was written for Node may read `.default` where we can't see it, as in another file. */
function withOwnDefault(value: unknown): unknown {
  if (typeof value === 'function' && !('default' in value)) {
    Reflect.defineProperty(value, 'default', {
      value,
      writable: true,
      configurable: true,
    });
  }
  return value;
}

/** Like the result of the compiler's `__importStar`, but `default` is always there to be read. */
function namespaceOf(exports: Exports, chosen: unknown): Exports {
  const namespace = Object.create(Object.getPrototypeOf(exports)) as Exports;
  const isListed = (name: string): boolean =>
    Object.prototype.propertyIsEnumerable.call(exports, name);
  const names = Object.getOwnPropertyNames(exports);
  for (const name of new Set(
    exports.__esModule ? [...names, 'default'] : ['default', ...names],
  )) {
    Object.defineProperty(namespace, name, {
      get: () => (name === 'default' ? chosen : exports[name]),
      enumerable: isListed(name) || (name === 'default' && !exports.__esModule),
    });
  }
  return namespace;
}
