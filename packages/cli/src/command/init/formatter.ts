import { existsSync } from 'node:fs';
import path from 'node:path';
import { listsDependency, readJsonOrEmpty } from '../../config/dependencies';
import { type FormatterName, FORMATTERS } from '../../config/formatters';
import { foldersUpward } from '../../disk/ancestors';
import { isMap } from '../../values/is-map';

/** The version that a project with no formatter gets. */
export const OXFMT_RANGE = '^0.83.0';

/** Prettier is last, as it often stays for the file types that the others lack. */
const PREFERENCE: FormatterName[] = ['biome', 'oxfmt', 'prettier'];

/** The formatter of the nearest folder that shows one, up to the top of the repository. */
export function formatterOf(root: string): FormatterName | undefined {
  for (const folder of foldersUpward(root)) {
    const packageJson = readJsonOrEmpty(path.join(folder, 'package.json'));
    const configsOf = (name: FormatterName): string[] =>
      FORMATTERS[name].configs
        .map((file) => path.join(folder, file))
        .filter((file) => existsSync(file));
    const isListed = (name: FormatterName): boolean =>
      listsDependency(packageJson, FORMATTERS[name].package);
    const isConfigured = (name: FormatterName): boolean =>
      configsOf(name).length > 0 ||
      (name === 'prettier' && name in packageJson);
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

function onlyLints(biomeConfig: string): boolean {
  const { formatter, javascript } = readJsonOrEmpty(biomeConfig);
  const own = isMap(javascript) ? javascript.formatter : undefined;
  const switches = [own, formatter].map((part) => Object(part).enabled);
  return switches.find((enabled) => enabled !== undefined) === false;
}
