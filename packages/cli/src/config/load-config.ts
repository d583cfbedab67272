import { containsPath } from '../disk/ancestors';
import { realPath, statOf } from '../disk/follow-links';
import {
  type ConfigFile,
  type ConfigOptions,
  type ConfiguredPath,
  existingFolder,
  openConfig,
} from './config-file';
import { outDirProblem } from './out-dir';
import { type OutputTarget, writesIntoProject } from './output-target';
import { type RunSettings, runSettingsFor } from './run-settings';
import { resolveTyped } from './typed-path';

export type { ConfigOptions };

/** Everything that a run needs to know, as plain data with absolute paths. */
export interface Config extends OutputTarget, RunSettings {
  projectDir: string;
  /** Files, folders and globs. */
  watch: string[];
}

/** `onRead` is told of each path that affects the result, even if there is an error. */
export function loadConfig(
  options: ConfigOptions = {},
  onRead?: (path: string) => void,
): Config {
  const config = openConfig(options, onRead);
  const { file, root, keys } = config;
  const templates = required(config, 'projectDir', 'template');
  const output = required(config, 'outDir', 'out');
  const scaffolds = config.pathAt('scaffolds')?.path;
  const problem =
    outDirProblem(output, { root, projectDir: realPath(templates.path) }) ??
    overlapProblem(output.path, scaffolds, root);
  if (problem) {
    throw output.invalid(
      problem,
      'Give the output a folder of its own beside the templates, such as "out", or write "." for the folder of the config.',
    );
  }
  onRead?.(templates.path);
  const projectDir = isTemplateFile(templates.path)
    ? realPath(templates.path)
    : existingFolder(templates, 'templates');

  return {
    file,
    root,
    projectDir,
    outDir: output.path,
    name: keys.name,
    editable: [keys.editable ?? []].flat(),
    guarded: writesIntoProject({ root, outDir: output.path })
      ? sourcesOf(config)
      : [],
    format: keys.format,
    banner: keys.banner || undefined,
    ...runSettingsFor(config, output.path, options, onRead),
    watch: [keys.watch ?? []].flat().map((typed) => resolveTyped(root, typed)),
  };
}

/** The config, the templates and the scaffolds, each as it is named and where that leads. */
export function sourcesOf({ file, pathAt }: ConfigFile): string[] {
  const folders = [pathAt('projectDir'), pathAt('scaffolds')].flatMap(
    (folder) => (folder ? [folder.path, realPath(folder.path)] : []),
  );
  return file === undefined ? folders : [file, ...folders];
}

/** One template may stand for the whole folder, as when it mounts a package's generator. */
function isTemplateFile(path: string): boolean {
  return /\.tpl\.([cm]?[jt]s|[jt]sx)$/i.test(path) && !!statOf(path)?.isFile();
}

function required(
  { file, keys, pathAt, invalid }: ConfigFile,
  key: 'projectDir' | 'outDir',
  example: string,
): ConfiguredPath {
  const configured = pathAt(key);
  if (configured) return configured;
  if (file === undefined) {
    throw invalid(
      key,
      'The output folder is not named.',
      'Add --out-dir, as in "--out-dir out".',
    );
  }
  if (keys.scaffolds && !keys.projectDir && !keys.outDir) {
    throw invalid(
      key,
      'The config has only scaffolds. This command needs projectDir and outDir.',
      'Run "tscgen new" to use a scaffold, or add lines such as "projectDir: template" and "outDir: out".',
    );
  }
  const hint = `Add a line such as "${key}: ${example}".`;
  throw invalid(key, `The config has no ${key}.`, hint);
}

function overlapProblem(
  outDir: string,
  scaffolds: string | undefined,
  root: string,
): string | undefined {
  if (scaffolds === undefined || writesIntoProject({ root, outDir })) return;
  const [output, sources] = [realPath(outDir), realPath(scaffolds)];
  if (containsPath(output, sources)) return 'contains the scaffolds';
  return containsPath(sources, output) ? 'is inside the scaffolds' : undefined;
}
