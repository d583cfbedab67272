export type Language = 'code' | 'json' | 'yaml' | 'text';

/** Files with no extension that tools read as JSON. */
const JSON_NAMES = /[\\/]\.(babelrc|eslintrc|prettierrc|swcrc|jshintrc)$/;

export function languageOf(file: string): Language {
  if (/\.([cm]?[jt]s|[jt]sx)$/i.test(file)) return 'code';
  if (/\.(jsonc?|webmanifest|code-workspace)$/i.test(file)) return 'json';
  if (/\.ya?ml$/i.test(file)) return 'yaml';
  return JSON_NAMES.test(file) ? 'json' : 'text';
}
