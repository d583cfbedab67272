// How each output file imports, by the tsconfig that governs it.
import type {
  LinkOptions,
  OptionsByPath,
  Project,
} from '@tscgen/core/internal';
import path from 'node:path';
import { containsPath, relativeTo } from '../disk/ancestors';
import { remember } from '../values/remember';
import { importExtensionFor, misspeltModuleOptions } from './compiler-options';
import { TsProjects } from './governing-tsconfig';
import { outputSettingFor } from './output-setting';
import type { RunSettings } from './run-settings';
import type { Tsconfig } from './tsconfig';
import { folderOf } from './tsconfig-inputs';

/** The tsconfigs of the output. One that is itself generated is passed over, or a second run would differ from the first. */
export function outputProjects(
  { tsconfigSearch, output }: RunSettings,
  isOutput: (path: string) => boolean,
  onRead?: (file: string) => void,
): TsProjects {
  const isOurs = (file: string): boolean =>
    isOutput(relativeTo(output.folder, file));
  return new TsProjects(tsconfigSearch, isOurs, onRead);
}

export function linkOptionsFor(
  settings: RunSettings,
  { onRead, onWarning }: Pick<Project, 'onRead' | 'onWarning'>,
): OptionsByPath {
  return (isOutput) => {
    const projects = outputProjects(settings, isOutput, onRead);
    const optionsUnder = remember((tsconfig: Tsconfig) => {
      for (const warning of misspeltModuleOptions(tsconfig))
        onWarning?.(warning);
      return optionsFor(tsconfig, projects.start, settings);
    });
    const under = (file: string): LinkOptions =>
      optionsUnder(projects.governing(path.join(settings.output.folder, file)));
    // Linking asks many times about one file before it goes on to the next.
    let last: { file: string; options: LinkOptions } | undefined;
    return (file) => {
      if (last?.file !== file) last = { file, options: under(file) };
      return last.options;
    };
  };
}

function optionsFor(
  tsconfig: Tsconfig,
  start: Tsconfig,
  settings: RunSettings,
): LinkOptions {
  const { options } = tsconfig;
  const { folder } = settings.output;
  const home = folderOf(tsconfig);
  const output =
    tsconfig === start
      ? settings.output
      : {
          ...outputSettingFor(
            containsPath(folder, home) ? home : folder,
            tsconfig,
          ),
          folder,
        };

  // The ending that the config's own tsconfig gives stays wherever it resolves.
  const usual = settings.importExtension;
  const own = importExtensionFor(tsconfig);
  const resolves =
    usual === 'ts'
      ? own === 'ts'
      : usual === 'js' || !(output.isForNode && output.isEsm);
  return {
    importExtension: settings.isExtensionAuto && !resolves ? own : usual,
    // A `type` that is not demanded does no harm, so it stays too.
    verbatimModuleSyntax: [tsconfig, start].some(
      (one) => one.options.verbatimModuleSyntax === true,
    ),
    emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    output,
  };
}
