import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type * as Oxc from 'oxc-transform';
import type { LoadSettings } from '../../config/load-settings';
import { positionAfter } from '../../disk/position';
import { loadTransformer, parseModule } from '../../outline/parse';
import { commonJsGlobals } from './interop';

/** A syntax error with its place. It is no TscgenError, as it may have to cross threads. */
export interface PlacedSyntaxError extends Error {
  readonly syntaxLocation: {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
    readonly hint?: string;
  };
}

/** TypeScript as JavaScript that this Node runs, with its source map inside. */
export function transform(
  file: string,
  text: string,
  settings: LoadSettings,
): { format: 'module' | 'commonjs'; source: string } {
  const run = (more: Oxc.TransformOptions): Oxc.TransformResult =>
    loadTransformer().transformSync(file, text, {
      ...optionsFor(file, settings),
      ...more,
    });
  const assignsExports =
    /^(export\s*=|module\.exports\b|exports\.)/m.test(text) &&
    isScript(run({ sourceType: 'unambiguous', plugins: {} }).code);
  const { code, map, errors, helpersUsed } = run(
    assignsExports
      ? { sourceType: 'commonjs' }
      : { sourceType: 'module', inject: commonJsGlobals(file) },
  );
  const error = errors.find(({ severity }) => String(severity) === 'Error');
  if (error) {
    const before = Buffer.from(text).subarray(0, error.labels.at(-1)?.start);
    const place = error.labels.length > 0 ? before.toString() : undefined;
    throw syntaxError(
      error.message,
      file,
      place,
      error.helpMessage ?? undefined,
    );
  }
  // Neither Node nor the transformer runs standard decorators.
  const decorator = settings.legacyDecorators ? null : /@\w/.exec(code);
  if (decorator && run({ decorator: { legacy: true } }).helpersUsed.decorate) {
    throw syntaxError(
      'Only experimental decorators can be loaded',
      file,
      /^[^]*?^\s*(?=@\w)/m.exec(text)?.[0],
      'Set experimentalDecorators in the tsconfig, or do without them here',
    );
  }
  const source = assignsExports ? pinHelpers(code, helpersUsed) : code;
  const json = JSON.stringify({
    ...map,
    sources: [pathToFileURL(file).href],
    sourcesContent: [text],
  });
  const url = `data:application/json;base64,${Buffer.from(json).toString('base64')}`;
  return {
    format: assignsExports ? 'commonjs' : 'module',
    source: `${source}\n//# sourceMappingURL=${url}`,
  };
}

/** The parser decides, as a line of a template literal may look like an import. */
function isScript(code: string): boolean {
  if (code === '') return false;
  const { body } = parseModule('module.js', code).program;
  return !body.some(({ type }) => /^(Import|Export)/.test(type));
}

/** Names our own copies of the transformer's helpers, as `require` may pass by the hooks that supply them. */
function pinHelpers(code: string, helpers: Record<string, string>): string {
  const { resolve } = createRequire(import.meta.url);
  return Object.values(helpers).reduce(
    (result, helper) =>
      result.replace(
        `require("${helper}")`,
        () => `require(${JSON.stringify(resolve(helper))})`,
      ),
    code,
  );
}

function optionsFor(
  file: string,
  settings: LoadSettings,
): Oxc.TransformOptions {
  return {
    lang: /x$/i.test(file) ? 'tsx' : 'ts',
    target: `node${process.versions.node}`,
    sourcemap: true,
    // The printer writes `</script` as `<\/script`, which a tag would see in its raw text.
    plugins: { taggedTemplateEscape: true },
    jsx: { importSource: settings.jsxImportSource },
    decorator: {
      legacy: settings.legacyDecorators,
      emitDecoratorMetadata:
        settings.legacyDecorators && settings.decoratorMetadata,
    },
    assumptions: { setPublicClassFields: settings.assignFields },
    typescript: { removeClassFieldsWithoutInitializer: settings.assignFields },
  };
}

/** `before` is the text up to the error. */
function syntaxError(
  message: string,
  file: string,
  before: string | undefined,
  hint: string | undefined,
): PlacedSyntaxError {
  const syntaxLocation = {
    file,
    hint,
    ...(before !== undefined && positionAfter(before)),
  };
  return Object.assign(new SyntaxError(message), { syntaxLocation });
}
