import type { OutputSetting } from '@tscgen/core/internal';
import { readFileSync } from 'node:fs';
import { nearestPackageFile } from '../disk/package-file';
import { followsNode } from './compiler-options';
import type { Tsconfig } from './tsconfig';

/** How the output will be compiled and run, which decides the form of its imports. */
export function outputSettingFor(
  folder: string,
  { options }: Tsconfig,
): OutputSetting {
  const isForNode = followsNode(options);
  const { moduleDetection = isForNode ? 'force' : 'auto' } = options;
  const isEsm = isForNode
    ? isInModulePackage(folder)
    : !/^(commonjs|amd|umd)$/i.test(String(options.module));
  const detection = String(moduleDetection).toLowerCase();
  const isEveryFileModule =
    detection === 'force' || (detection === 'auto' && isForNode && isEsm);
  return { folder, isForNode, isEsm, isEveryFileModule };
}

function isInModulePackage(folder: string): boolean {
  const file = nearestPackageFile(folder);
  if (file === undefined) return false;
  try {
    const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    return (JSON.parse(text) as { type?: unknown }).type === 'module';
  } catch {
    // The compiler, too, takes a file that it can't read for one with no type.
    return false;
  }
}
