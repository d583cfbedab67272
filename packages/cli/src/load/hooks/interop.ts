// What code written for CommonJS expects, supplied to it as an ES module.
import path from 'node:path';

const quote = JSON.stringify;

/** For the transformer to import wherever a module uses one of these names without declaring it. */
export function commonJsGlobals(
  file: string,
  withModule: boolean,
): Record<string, [string, string]> {
  const url = moduleUrl(`
    import { createRequire } from 'node:module';
    export const __filename = ${quote(file)};
    export const __dirname = ${quote(path.dirname(file))};
    export const require = createRequire(__filename);
    export const module = { id: __filename, filename: __filename, exports: {}, require };`);
  const names = ['__filename', '__dirname', 'require'];
  // Scripts ask whether `require.main === module`.
  if (withModule) names.push('module');
  return Object.fromEntries(names.map((name) => [name, [url, name]]));
}

/**
 * For a CommonJS module that we compiled, what an `import` of it runs. Node would
 * run the source with a lesser `require`, so this hands it to the real one. The
 * source follows for Node to find the names in.
 */
export function throughRequire(source: string): string {
  const text = source.replace(/^#!.*/, '');
  return `module.constructor._load(__filename); return;\n${text}`;
}

/** Data as a module, with its top-level keys as named exports. */
export function jsonModule(data: unknown): string {
  const isRecord = typeof data === 'object' && data && !Array.isArray(data);
  const keys = (isRecord ? Object.keys(data) : []).filter(
    // No export's name may hold half of a surrogate pair.
    (key) => key !== 'default' && !/\p{Surrogate}/u.test(key),
  );
  return [
    `const data = JSON.parse(${quote(exactJson(data))});`,
    'export default data;',
    ...keys.map(
      (key, i) =>
        `const _${i} = data[${quote(key)}]; export { _${i} as ${quote(key)} };`,
    ),
  ].join('\n');
}

/** `JSON.stringify` would make `null` of `1e999`, and `0` of `-0`. */
function exactJson(data: unknown): string {
  if (Object.is(data, -0)) return '-0';
  if (data === Infinity) return '1e999';
  if (data === -Infinity) return '-1e999';
  if (typeof data !== 'object' || data === null) return quote(data);
  if (Array.isArray(data)) return `[${data.map(exactJson).join()}]`;
  const members = Object.entries(data).map(
    ([key, value]) => `${quote(key)}:${exactJson(value)}`,
  );
  return `{${members.join()}}`;
}

export function moduleUrl(code: string): string {
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
