import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ProjectPackage } from '../tools/project-package';

export interface PrettierOptions {
  parser?: string;
  plugins?: unknown[];
}

/** What we use of the API; the same in versions 2 and 3. */
export interface Prettier {
  version: string;
  clearConfigCache(): Promise<void>;
  resolveConfigFile(file: string): Promise<string | null>;
  resolveConfig(file: string, options: object): Promise<PrettierOptions | null>;
  getFileInfo(
    file: string,
    options: object,
  ): Promise<{ inferredParser: string | null }>;
  format(text: string, options: object): Promise<string>;
}

export async function importPrettier({
  folder,
}: ProjectPackage): Promise<Prettier> {
  const main = createRequire(join(folder, 'x')).resolve(folder);
  const prettier = (await import(pathToFileURL(main).href)).default as Prettier;
  await prettier.clearConfigCache();
  return prettier;
}
