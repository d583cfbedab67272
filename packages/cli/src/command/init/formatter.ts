import { existsSync } from 'node:fs';
import path from 'node:path';
import { type FormatterName, FORMATTERS } from '../../config/formatters';
import { isMap, readSettingsFile } from '../../config/settings-file';
import { foldersUpward } from '../../disk/ancestors';

/** The version that a project with no formatter gets. */
export const OXFMT_RANGE = '^0.83.0';

/** Prettier is last, as it often stays for the file types that the others lack. */
const PREFERENCE: FormatterName[] = ['biome', 'oxfmt', 'prettier'];

/** The formatter of the nearest folder that shows one, up to the top of the repository. */
export function formatterOf(root: string): FormatterName | undefined {
  for (const folder of foldersUpward(root)) {
    const manifest = readJson(path.join(folder, 'package.json'));
    const configsOf = (name: FormatterName): string[] =>
      FORMATTERS[name].configs
        .map((file) => path.join(folder, file))
        .filter((file) => existsSync(file));
    const isListed = (name: FormatterName): boolean =>
      lists(manifest, FORMATTERS[name].package);
    const isConfigured = (name: FormatterName): boolean =>
      configsOf(name).length > 0 || (name === 'prettier' && name in manifest);
    const names = PREFERENCE.filter(
      (name) => name !== 'biome' || !configsOf(name).some(onlyLints),
    );
    const found =
      names.find((name) => isListed(name) && isConfigured(name)) ??
      names.find(isListed) ??
      names.find(isConfigured);
    if (found || existsSync(path.join(folder, '.git'))) return found;
  }
  return undefined;
}

/** Whether an install would bring this package to the project. */
export function isDependency(root: string, name: string): boolean {
  return [...foldersUpward(root)].some((folder) =>
    lists(readJson(path.join(folder, 'package.json')), name),
  );
}

function lists(manifest: Record<string, unknown>, name: string): boolean {
  return [manifest.dependencies, manifest.devDependencies].some(
    (section) => isMap(section) && name in section,
  );
}

function onlyLints(biomeConfig: string): boolean {
  const { formatter, javascript } = readJson(biomeConfig);
  const own = isMap(javascript) ? javascript.formatter : undefined;
  const switches = [own, formatter].map((part) => Object(part).enabled);
  return switches.find((enabled) => enabled !== undefined) === false;
}

/** A file that is missing or broken shows no formatter. */
function readJson(file: string): Record<string, unknown> {
  try {
    return readSettingsFile(file, 'json').values;
  } catch {
    return {};
  }
}
