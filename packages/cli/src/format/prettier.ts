import { dirname } from 'node:path';
import type { ProjectPackage } from '../tools/project-package';
import { remember } from '../values/remember';
import {
  type Formatter,
  formatterFailed,
  type FormatterPlace,
} from './formatter';
import { importPrettier } from './prettier-api';
import { findPrettierOptions } from './prettier-config';
import { loadPlugin } from './prettier-plugins';

/** Prettier works on one thread; more at once would only take more memory. */
const AT_ONCE = 8;

export async function loadPrettier(
  installed: ProjectPackage,
  place: FormatterPlace,
): Promise<Formatter> {
  const prettier = await importPrettier(installed);
  const { root } = place.target;
  const pluginsOf = remember((config: string | undefined) =>
    remember((plugin: unknown) =>
      loadPlugin(plugin, config ? [dirname(config), root] : [root]),
    ),
  );

  const byFile = new Map<string, { options: object; settings: string }>();
  const found = await findPrettierOptions(prettier, place);
  for (const { file, options, config } of found) {
    const loaded = await Promise.all(
      (options?.plugins ?? []).map(pluginsOf(config)),
    );
    const plugins = loaded.map(({ plugin }) => plugin);
    const parser =
      options?.parser ??
      (
        await prettier.getFileInfo(file, {
          resolveConfig: false,
          withNodeModules: true,
          plugins,
        })
      ).inferredParser;
    if (!parser) continue;

    const ids = loaded.map(({ id }) => id);
    byFile.set(file, {
      options: { ...options, plugins, parser, filepath: file },
      settings: JSON.stringify([
        prettier.version,
        { ...options, plugins: ids },
      ]),
    });
  }

  return {
    settingsFor: (file) => byFile.get(file)?.settings,

    async format(sources, onFile) {
      const texts: string[] = [];
      for (let start = 0; start < sources.length; start += AT_ONCE) {
        const batch = sources.slice(start, start + AT_ONCE);
        const results = await Promise.allSettled(
          batch.map(async ({ file, text }) =>
            prettier.format(text, byFile.get(file)!.options),
          ),
        );
        for (const [index, result] of results.entries()) {
          if (result.status === 'rejected') {
            throw formatterFailed('Prettier', result.reason, batch[index]);
          }
          texts.push(result.value);
          onFile();
        }
      }
      return texts;
    },
  };
}
