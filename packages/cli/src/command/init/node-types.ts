// Templates run on Node, so they need its types. Since TypeScript 6 no types count unless `types` names them.
import { isDependency } from '../../config/dependencies';
import { NO_TSCONFIG, type Tsconfig } from '../../config/tsconfig';
import { findPackage } from '../../tools/project-package';

export const NODE_TYPES = '@types/node';

/** Those of the newest long-term release that this Node has reached. */
export const NODE_TYPES_RANGE = `^${[24, 22].find((major) => parseInt(process.versions.node) >= major) ?? 20}.0.0`;

export interface NodeTypes {
  /** The option `types` for the templates, unless the project's own will do. */
  readonly types: string[] | undefined;
  /** Whether the project has to get the package. */
  readonly isLacking: boolean;
}

export function nodeTypesFor(root: string, tsconfig: Tsconfig): NodeTypes {
  const { types } = tsconfig.options;
  const own = Array.isArray(types) ? types.map(String) : undefined;
  const major = parseInt(findPackage('typescript', root)?.version ?? '');
  const isInstalled = findPackage(NODE_TYPES, root) !== undefined;

  // Here all installed types count, so a new package of them would change the project's own build.
  const takesAll = major < 6 && own === undefined;
  if (takesAll && !(isInstalled && tsconfig === NO_TSCONFIG)) {
    return { types: undefined, isLacking: false };
  }
  // A name that is not installed yet is an error, and a star is not.
  const name = major >= 6 && !isInstalled ? '*' : 'node';
  const isListed = own?.includes('node') || own?.includes('*');
  return {
    types: isListed ? undefined : [...(own ?? []), name],
    isLacking: !isInstalled && !isDependency(root, NODE_TYPES),
  };
}
