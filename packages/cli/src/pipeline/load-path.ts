import type { Template } from '@tscgen/core';
import { loadSettingsFor } from '../config/load-settings';
import { findTsconfig, NO_TSCONFIG, readTsconfig } from '../config/tsconfig';
import type { PlainTypeScript } from '../discover/classify';
import { discover } from '../discover/discover';
import { ownFile } from '../disk/own-files';
import { installedHooks, installHooks } from '../load/hooks/install';
import { load } from '../load/load';
import { prepareParser } from '../outline/parse';

/** discover → load, for a script in the folder `base` that runs the templates itself. */
export async function loadPath(
  start: string,
  base: string,
  plainTypeScript: PlainTypeScript,
): Promise<Template> {
  await prepareParser();
  if (!installedHooks() && !(await hostLoadsTypeScript())) {
    const tsconfig = findTsconfig(base);
    installHooks(
      loadSettingsFor(tsconfig ? readTsconfig(tsconfig) : NO_TSCONFIG),
    );
  }
  installedHooks()?.onRead(start);
  return load(discover(start, { plainTypeScript }));
}

/**
 * A host such as tsx finds a module without its extension; Node, even where it
 * strips types, does not. Such a host must load the templates too, or they
 * would not share modules with the script.
 */
function hostLoadsTypeScript(): Promise<boolean> {
  return import(ownFile('index').href).then(
    () => true,
    () => false,
  );
}
