import { defineFile } from '@tscgen/core';
import { lstatSync } from 'node:fs';
import path from 'node:path';
import { installCommand } from '../../config/dependencies';
import { FORMATTERS } from '../../config/formatters';
import { TsProjects } from '../../config/governing-tsconfig';
import { findTsconfig, NO_TSCONFIG } from '../../config/tsconfig';
import { isSolution } from '../../config/tsconfig-inputs';
import { relativeTo } from '../../disk/ancestors';
import { realPath } from '../../disk/follow-links';
import { packageManagerOf } from '../../tools/package-manager';
import { findPackage } from '../../tools/project-package';
import { exclusionsFor } from './exclusions';
import { OXFMT_RANGE } from './formatter';
import { addEntry } from './json-edit';
import { chooseLayout, isInUse } from './layout';
import { NODE_TYPES, NODE_TYPES_RANGE, nodeTypesFor } from './node-types';
import { addScripts, readPackageFile } from './package-file';
import { buildTsconfig, checkTsconfig } from './tsconfigs';
import * as contents from './contents';

export interface InitResult {
  readonly created: string[];
  /** What was there already. */
  readonly kept: string[];
  /** The project's own tsconfigs that now exclude the new folders. */
  readonly updated: string[];
  /** The scripts that were added to `package.json`. */
  readonly scripts: string[];
  /** The dev dependencies that were added to `package.json`. */
  readonly devDependencies: string[];
  /** Commands to run next. */
  readonly next: string[];
}

/** Adds what a project lacks to run tscgen. Everything is read before the first write. */
export async function init(root: string): Promise<InitResult> {
  const at = (file: string): string => path.resolve(root, file);
  const has = (name: string): boolean => !!findPackage(name, root);
  const packageFile = readPackageFile(at('package.json'));
  const scripts = addScripts(packageFile, contents.SCRIPTS);
  const search = { file: findTsconfig(root), isNamed: false };
  const projects = new TsProjects(search, () => false);
  const layout = chooseLayout(root, projects.withReferences(projects.start));
  const tsconfig = projects.governing(at(`${layout.outDir}/any.ts`));
  const { types, isLacking } = nodeTypesFor(root, tsconfig);
  const host = { root, tsconfig, types, isModule: packageFile.isModule };

  const files: Record<string, string | object> = {
    [layout.config]: contents.configText(
      layout,
      tsconfig !== NO_TSCONFIG && !isSolution(tsconfig),
    ),
    [contents.CHECK_TSCONFIG]: checkTsconfig(layout, host),
    [contents.BUILD_TSCONFIG]: buildTsconfig(layout, host),
  };
  const kept = Object.keys(files).filter((file) =>
    lstatSync(at(file), { throwIfNoEntry: false }),
  );
  if (isInUse(at(layout.projectDir))) {
    kept.push(`${layout.projectDir}/`);
  } else {
    const template = `${layout.projectDir}/colors.ts`;
    files[template] = contents.templateText(has('tscgen'));
  }

  const created = Object.keys(files).filter((file) => !kept.includes(file));
  // A folder that a person chose, or filled, is where they want it.
  const newFolders = [
    ...(kept.includes(`${layout.projectDir}/`) ? [] : [layout.projectDir]),
    ...(kept.includes(layout.config) ? [] : [layout.outDir]),
  ];
  const exclusions = await exclusionsFor(root, projects, newFolders.map(at));
  const ranges = Object.entries({
    ...(isLacking &&
      created.includes(contents.CHECK_TSCONFIG) && {
        [NODE_TYPES]: NODE_TYPES_RANGE,
      }),
    ...(layout.addsOxfmt && { oxfmt: OXFMT_RANGE }),
  });
  const packageText = ranges.reduce(
    (text, [name, range]) => addEntry(text, 'devDependencies', name, range),
    scripts.text,
  );

  for (const { file, content } of exclusions) {
    await defineFile(content).write(realPath(file));
  }
  for (const file of created) {
    await defineFile(files[file]).once().write(at(file));
  }
  await defineFile(packageText).write(realPath(at('package.json')));
  if (!packageFile.exists) created.push('package.json');

  const devDependencies = ranges.map(([name]) => name);
  const own = ['@tscgen/cli', '@tscgen/core', '@tscgen/builders'];
  const formatter = layout.format ? [FORMATTERS[layout.format].package] : [];
  const missing = [
    ...(has('tscgen') ? [] : own),
    'typescript',
    ...formatter,
    ...devDependencies,
  ].filter((name) => !has(name));
  const next = [
    ...(missing.length > 0 ? [installCommand(root, missing)] : []),
    `${packageManagerOf(root)} run ${scripts.names.generate}`,
  ];
  const updated = exclusions.map(({ file }) => relativeTo(root, file));
  return {
    created,
    kept,
    updated,
    scripts: scripts.added,
    devDependencies,
    next,
  };
}
