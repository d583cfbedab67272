import type { ProjectLayout } from './layout';

export const CHECK_TSCONFIG = 'tsconfig.tscgen.json';
export const BUILD_TSCONFIG = 'tsconfig.tscgen.build.json';

export const SCRIPTS = {
  generate: 'tscgen generate',
  'generate:build': `tscgen generate && tsc -p ${BUILD_TSCONFIG}`,
  check: `tscgen generate --check && tsc -p ${CHECK_TSCONFIG}`,
};

export function configText({
  projectDir,
  outDir,
  format,
}: ProjectLayout): string {
  return `projectDir: ${projectDir}\noutDir: ${outDir}\ntsconfig: ${CHECK_TSCONFIG}\nformat: ${format}\n`;
}

/** Options under which generated imports end as the project's own do. */
export function moduleOptions(
  extension: 'none' | 'js' | 'ts',
  isModule: boolean,
): object {
  if (extension === 'js') return { module: 'NodeNext' };
  if (extension === 'ts') {
    return { module: 'NodeNext', rewriteRelativeImportExtensions: true };
  }
  return isModule
    ? { module: 'ESNext', moduleResolution: 'Bundler' }
    : { module: 'CommonJS', esModuleInterop: true };
}

/** It extends nothing: the project's `rootDir`, `exclude` or `composite` would not fit. */
export function checkTsconfig(
  { projectDir, outDir }: ProjectLayout,
  modules: object,
): object {
  return {
    compilerOptions: {
      strict: true,
      target: 'ES2022',
      ...modules,
      resolveJsonModule: true,
      skipLibCheck: true,
      noEmit: true,
    },
    include: [projectDir, outDir],
  };
}

export function buildTsconfig({ outDir }: ProjectLayout): object {
  return {
    extends: `./${CHECK_TSCONFIG}`,
    compilerOptions: {
      noEmit: false,
      declaration: true,
      rootDir: outDir,
      // `dist` itself may be where the project's own build goes.
      outDir: 'dist/generated',
    },
    include: [outDir],
  };
}

/** Installed from git, everything is in the one package `tscgen`. */
export function templateText(isOnePackage: boolean): string {
  const imports = isOnePackage
    ? "import t, { register } from 'tscgen';"
    : "import * as t from '@tscgen/builders';\nimport { register } from '@tscgen/core';";
  return `${imports}

const colors = ['red', 'green', 'blue'];

export default register('Color', 'colors').generateExports(() => ({
  exports: {
    Color: t
      .typeAliasBuilder('Color')
      .markExport()
      .addUnion(t.stringType(...colors)),
    colors: t
      .variableBuilder('colors')
      .markExport()
      .setAssignment(t.asConst(colors)),
  },
}));
`;
}
