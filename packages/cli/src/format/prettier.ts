import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderAround, type OutputTarget } from '../config/output-target';
import { hashContent } from '../disk/hash';
import type { ProjectPackage } from '../tools/project-package';
import { type Formatter, formatterFailed } from './formatter';

/** Prettier works on one thread; more at once would only take more memory. */
const AT_ONCE = 8;

interface PrettierOptions {
  parser?: string;
  plugins?: unknown[];
}

/** What we use of the API; the same in versions 2 and 3. */
interface Prettier {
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

export async function loadPrettier(
  { folder }: ProjectPackage,
  target: OutputTarget,
  paths: readonly string[],
): Promise<Formatter> {
  const main = createRequire(join(folder, 'x')).resolve(folder);
  const prettier = (await import(pathToFileURL(main).href)).default as Prettier;
  await prettier.clearConfigCache();

  // Config that is itself generated doesn't count: the first run would lack it.
  const { root } = target;
  const above = folderAround(target);
  const editorconfig = !paths.some((path) => path.endsWith('.editorconfig'));
  const config =
    (await prettier.resolveConfigFile(join(above, 'x'))) ??
    (await prettier.resolveConfigFile(join(root, 'x'))) ??
    undefined;

  const resolvePlugin = pluginResolver(config ?? join(root, 'x'));
  const optionsByFile = new Map<string, object>();
  // Prettier doesn't cache this search, which takes longer than formatting.
  const hasOwnConfig = remember((folder: string) =>
    prettier.resolveConfigFile(join(folder, 'x')),
  );

  return {
    async settingsFor(file) {
      const isShadowed = !config && (await hasOwnConfig(dirname(file)));
      const asked = isShadowed ? join(above, basename(file)) : file;
      const options = await prettier.resolveConfig(asked, {
        config,
        editorconfig,
      });
      const resolved = (options?.plugins ?? []).map(resolvePlugin);
      const plugins = resolved.map(({ plugin }) => plugin);
      const parser =
        options?.parser ??
        (
          await prettier.getFileInfo(file, {
            resolveConfig: false,
            withNodeModules: true,
            plugins,
          })
        ).inferredParser;
      if (!parser) return undefined;

      optionsByFile.set(file, { ...options, plugins, parser, filepath: file });
      const ids = resolved.map(({ id }) => id);
      return JSON.stringify([prettier.version, { ...options, plugins: ids }]);
    },

    async format(sources, onFile) {
      const texts: string[] = [];
      for (let start = 0; start < sources.length; start += AT_ONCE) {
        const batch = sources.slice(start, start + AT_ONCE);
        const results = await Promise.allSettled(
          batch.map(async ({ file, text }) =>
            prettier.format(text, optionsByFile.get(file)!),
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

interface Plugin {
  readonly plugin: unknown;
  /** Changes when the plugin does, and holds no path of this machine. */
  readonly id: unknown;
}

/** Finds plugins from the config: Prettier would look from the working directory. */
function pluginResolver(configFile: string): (plugin: unknown) => Plugin {
  const { resolve } = createRequire(configFile);
  return remember((plugin: unknown): Plugin => {
    if (typeof plugin !== 'string') {
      return { plugin, id: Object.keys(plugin as object) };
    }
    try {
      const file = resolve(plugin);
      return { plugin: file, id: hashContent(readFileSync(file)) };
    } catch {
      // It exports for `import` alone, or is missing: Prettier will say which.
      return { plugin, id: isAbsolute(plugin) ? basename(plugin) : plugin };
    }
  });
}

function remember<K, V>(find: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key)!;
  };
}
