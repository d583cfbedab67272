import { pathToFileURL } from 'node:url';
import type * as Oxc from 'oxc-transform';
import type { FileSettings } from '../../config/load-settings';
import { loadTransformer, parseModule } from '../../outline/parse';
import { commonJsGlobals } from './interop';
import {
  hasHardNamespace,
  hasStandardDecorators,
  lowerDecorators,
  lowerNamespaces,
  type Mapped,
  mapThrough,
  toCommonJs,
} from './lower';
import { syntaxError } from './syntax-error';

/** A source file as JavaScript that this Node runs. */
export interface Compiled extends Mapped {
  readonly format: 'module' | 'commonjs';
}

export interface TransformMode {
  /** The project runs the file as CommonJS, so it may speak of `module`. */
  readonly expectsCommonJs?: boolean;
  /** The result is to be CommonJS, whatever the file's syntax. */
  readonly asCommonJs?: boolean;
}

/** oxc does the work. What it can't do, swc does before or after it. */
export function transform(
  file: string,
  text: string,
  settings: FileSettings,
  { expectsCommonJs = false, asCommonJs = false }: TransformMode,
): Compiled {
  const options = optionsFor(file, text, settings);
  const run = (
    source: string,
    more: Oxc.TransformOptions,
  ): Oxc.TransformResult =>
    loadTransformer().transformSync(file, source, { ...options, ...more });
  const statements = mayAssignExports(text)
    ? statementKinds(run(text, { sourceType: 'unambiguous', plugins: {} }).code)
    : undefined;
  const isCommonJs = asCommonJs || (statements?.assigns ?? false);
  const hasImports = asCommonJs || (statements?.imports ?? false);
  const how: Oxc.TransformOptions = isCommonJs
    ? { sourceType: hasImports ? 'module' : 'commonjs' }
    : { sourceType: 'module', inject: commonJsGlobals(file, expectsCommonJs) };

  let result = checked(file, text, run(text, how));
  const hasDecorators =
    !settings.legacyDecorators && hasStandardDecorators(result.code);
  if (hasHardNamespace(file, text)) {
    const plain = lowerNamespaces(file, text, settings);
    result = mapThrough(checked(file, undefined, run(plain.code, how)), plain);
  } else if (hasDecorators) {
    // A standard decorator needs its field, and the transformer may have made an assignment of it.
    const asFields = {
      assumptions: {},
      typescript: {
        ...options.typescript,
        removeClassFieldsWithoutInitializer: false,
      },
    };
    result = checked(file, text, run(text, { ...how, ...asFields }));
  }
  if (hasDecorators) result = lowerDecorators(file, result);
  if (isCommonJs && hasImports) result = toCommonJs(file, result);
  return {
    format: isCommonJs ? 'commonjs' : 'module',
    code: result.code,
    map: {
      ...result.map,
      sources: [pathToFileURL(file).href],
      sourcesContent: [text],
    },
  };
}

/** The code with its source map inside. */
export function withSourceMap({ code, map }: Mapped): string {
  const json = Buffer.from(JSON.stringify(map)).toString('base64');
  const url = `data:application/json;base64,${json}`;
  return `${code}\n//# sourceMappingURL=${url}`;
}

export function mayAssignExports(text: string): boolean {
  return (
    /\bexport\s*=|^(module\.exports\b|exports\.)/m.test(text) ||
    (/\b(module\.exports|exports\.\w+)\s*=/.test(text) &&
      !/^\s*export\b/m.test(text))
  );
}

/** The parser decides, as a line of a template literal may look like a statement. */
function statementKinds(code: string): { assigns: boolean; imports: boolean } {
  const { body } = parseModule('module.js', code).program;
  const has = (kind: RegExp): boolean =>
    body.some(({ type }) => kind.test(type));
  const imports = has(/^Import/);
  const assigns = imports
    ? body.some(({ start, end }) =>
        /^(module\.)?exports\b/.test(code.slice(start, end)),
      )
    : code !== '';
  return { assigns: assigns && !has(/^Export/), imports };
}

/** `text` is what was transformed, if that is the user's own text. */
function checked(
  file: string,
  text: string | undefined,
  { code, map, errors }: Oxc.TransformResult,
): Mapped {
  const error = errors.find(({ severity }) => String(severity) === 'Error');
  if (!error) return { code, map: map! };
  const start = error.labels.at(-1)?.start;
  const before =
    text === undefined || start === undefined
      ? undefined
      : Buffer.from(text).subarray(0, start).toString();
  throw syntaxError(
    error.message,
    file,
    before,
    error.helpMessage ?? undefined,
  );
}

function optionsFor(
  file: string,
  text: string,
  settings: FileSettings,
): Oxc.TransformOptions {
  const jsx = jsxOptionsFor(text, settings.jsx);
  return {
    lang: /\.m?jsx?$/i.test(file) ? 'jsx' : /x$/i.test(file) ? 'tsx' : 'ts',
    target: `node${process.versions.node}`,
    sourcemap: true,
    // The printer writes `</script` as `<\/script`, which a tag would see in its raw text.
    plugins: { taggedTemplateEscape: true },
    jsx,
    decorator: { legacy: settings.legacyDecorators },
    assumptions: { setPublicClassFields: settings.assignFields },
    typescript: {
      removeClassFieldsWithoutInitializer: settings.assignFields,
      jsxPragma: jsx.pragma,
      jsxPragmaFrag: jsx.pragmaFrag,
    },
  };
}

/** A factory is called where the tsconfig or the file asks for one, and the file knows its name. */
function jsxOptionsFor(
  text: string,
  { mode, importSource, factory, fragmentFactory }: FileSettings['jsx'],
): Oxc.JsxOptions {
  const callsFactory =
    !mode?.startsWith('react-jsx') &&
    (/@jsx\s/.test(text) ||
      (factory
        ? text.includes(factory.split('.')[0]!) || importSource === undefined
        : mode === 'react' && /\bReact\b/.test(text)));
  const common = { throwIfNamespace: false };
  return callsFactory
    ? {
        ...common,
        runtime: 'classic',
        pragma: factory,
        pragmaFrag: fragmentFactory,
      }
    : { ...common, importSource, development: mode === 'react-jsxdev' };
}
