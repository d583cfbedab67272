import type { Place } from '../place.js';

export type Version = '2.0' | '3.0' | '3.1' | '3.2';

const SWAGGER_FIELDS = [
  'definitions',
  'host',
  'basePath',
  'securityDefinitions',
];
const PATH_FIELD = /^(get|put|post|delete|patch|head|options|\$ref)$/i;

/** The version to read a document as. Only what describes no API is refused. */
export function versionOf(top: Place): Version {
  const field = top.get(top.get('openapi').exists ? 'openapi' : 'swagger');
  // Unquoted in YAML, 3.0 is the number 3.
  const stated = typeof field.value === 'object' ? '' : field.text();
  const [, major, minor = '0'] = /^\s*v?(\d+)(?:\.(\d+))?/i.exec(stated) ?? [];
  if (major === '2') return '2.0';
  if (major === '3') {
    if (Number(minor) <= 2) return `3.${Number(minor)}` as Version;
    field.warn('This version is newer than OpenAPI 3.2, and is read as 3.2.');
    return '3.2';
  }

  if (!hasPaths(top)) {
    throw top.error(
      field.exists || top.has('swaggerVersion')
        ? 'This is not an OpenAPI document of version 2.0 or 3.x.'
        : 'This is not an OpenAPI document: it has no "openapi" or "swagger" field.',
      'Point the option spec at the file that starts with "openapi: 3.x" or "swagger: 2.0".',
      'openapi-version',
    );
  }
  const isSwagger =
    !top.has('components') &&
    (top.has('swagger') || SWAGGER_FIELDS.some((key) => top.has(key)));
  const version = isSwagger ? '2.0' : '3.1';
  field.warn('The version is missing or unknown.', `read as ${version}`);
  return version;
}

function hasPaths(top: Place): boolean {
  const paths = top.get('paths');
  const isPathItem = (item: Place): boolean =>
    item.isObject && item.fields().some(({ key }) => PATH_FIELD.test(key));
  return paths.isObject && [paths, ...paths.fields()].some(isPathItem);
}
