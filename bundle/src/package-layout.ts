// Takes the place of the OpenAPI package's module of this name.
import { fileURLToPath } from 'node:url';

export const COMMAND = 'npx tscgen-openapi';

export const PACKAGES = ['tscgen'];

export function templateFolder(): string {
  return fileURLToPath(new URL('./openapi-template', import.meta.url));
}

export function tscgenBin(): string {
  return fileURLToPath(new URL('./bin.js', import.meta.url));
}
