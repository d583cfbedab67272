import { defineFile } from '@tscgen/core';
import { lstatSync } from 'node:fs';
import path from 'node:path';
import { importExtensionFor } from '../../config/compiler-options';
import { installCommand } from '../../config/dependencies';
import { FORMATTERS } from '../../config/formatters';
import { findTsconfig, NO_TSCONFIG, readTsconfig } from '../../config/tsconfig';
import { realPath } from '../../disk/follow-links';
import { packageManagerOf } from '../../tools/package-manager';
import { findPackage } from '../../tools/project-package';
import { OXFMT_RANGE } from './formatter';
import { addEntry } from './json-edit';
import { chooseLayout, isInUse } from './layout';
import { addScripts, readPackageFile } from './package-file';
import * as contents from './contents';

export interface InitResult {
  readonly created: string[];
  /** What was there already. */
  readonly kept: string[];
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
  const found = findTsconfig(root);
  const tsconfig = found ? readTsconfig(found) : NO_TSCONFIG;
  const layout = chooseLayout(root, tsconfig);
  const modules = contents.moduleOptions(
    found ? importExtensionFor(tsconfig) : 'js',
    packageFile.isModule,
  );

  const files: Record<string, string | object> = {
    [layout.config]: contents.configText(layout),
    [contents.CHECK_TSCONFIG]: contents.checkTsconfig(layout, modules),
    [contents.BUILD_TSCONFIG]: contents.buildTsconfig(layout),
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
  for (const file of created) {
    await defineFile(files[file]).once().write(at(file));
  }
  const packageText = layout.addsOxfmt
    ? addEntry(scripts.text, 'devDependencies', 'oxfmt', OXFMT_RANGE)
    : scripts.text;
  await defineFile(packageText).write(realPath(at('package.json')));
  if (!packageFile.exists) created.push('package.json');

  const own = ['@tscgen/cli', '@tscgen/core', '@tscgen/builders'];
  const formatter = layout.format ? [FORMATTERS[layout.format].package] : [];
  const missing = [
    ...(has('tscgen') ? [] : own),
    'typescript',
    ...formatter,
  ].filter((name) => !has(name));
  const next = [
    ...(missing.length > 0 ? [installCommand(root, missing)] : []),
    `${packageManagerOf(root)} run ${scripts.names.generate}`,
  ];
  const devDependencies = layout.addsOxfmt ? ['oxfmt'] : [];
  return { created, kept, scripts: scripts.added, devDependencies, next };
}
