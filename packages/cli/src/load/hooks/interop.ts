// What code written for CommonJS expects, supplied to it as an ES module.
import path from 'node:path';

const quote = JSON.stringify;

/** For the transformer to import wherever a module uses one of these names without declaring it. */
export function commonJsGlobals(
  file: string,
): Record<string, [string, string]> {
  const url = moduleUrl(`
    import { createRequire } from 'node:module';
    export const __filename = ${quote(file)};
    export const __dirname = ${quote(path.dirname(file))};
    export const require = createRequire(__filename);`);
  const names = ['__filename', '__dirname', 'require'];
  return Object.fromEntries(names.map((name) => [name, [url, name]]));
}

/**
 * Node guesses a CommonJS module's names from its text, and finds none in the
 * likes of lodash. This stands in for such a module, with the names wanted.
 */
export function facadeUrl(
  url: string,
  specifier: string,
  names: readonly string[],
): string {
  const exports = [...new Set(names)].map(
    (name, i) =>
      `const _${i} = take(${quote(name)}); export { _${i} as ${quote(name)} };`,
  );
  return moduleUrl(`
    import * as all from ${quote(url)};
    export * from ${quote(url)};
    export default all.default;
    function take(name) {
      if (name in all) return all[name];
      if (name in Object(all.default)) return all.default[name];
      const specifier = ${quote(specifier)};
      throw new SyntaxError(\`The requested module '\${specifier}' does not provide an export named '\${name}'\`);
    }
    ${exports.join('\n')}`);
}

/** Data as a module, with its top-level keys as named exports. */
export function jsonModule(text: string, data: unknown): string {
  const isRecord = typeof data === 'object' && data && !Array.isArray(data);
  const keys = (isRecord ? Object.keys(data) : []).filter(
    (key) =>
      key !== 'default' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key),
  );
  return [
    `const data = JSON.parse(${quote(text)});`,
    'export default data;',
    ...keys.map(
      (key, i) =>
        `const _${i} = data[${quote(key)}]; export { _${i} as ${key} };`,
    ),
  ].join('\n');
}

function moduleUrl(code: string): string {
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
