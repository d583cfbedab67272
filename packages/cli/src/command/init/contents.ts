import type { ProjectLayout } from './layout';

export const CHECK_TSCONFIG = 'tsconfig.tscgen.json';
export const BUILD_TSCONFIG = 'tsconfig.tscgen.build.json';

export const SCRIPTS = {
  generate: 'tscgen generate',
  'generate:build': `tscgen generate && tsc -p ${BUILD_TSCONFIG}`,
  check: `tscgen generate --check && tsc -p ${CHECK_TSCONFIG}`,
};

/** With a tsconfig of its own, the project keeps its say over the output. */
export function configText(
  { projectDir, outDir, format }: ProjectLayout,
  hasOwnTsconfig: boolean,
): string {
  const lines = [
    `# If you move a folder, change it in ${CHECK_TSCONFIG} and ${BUILD_TSCONFIG} too.`,
    `projectDir: ${projectDir}`,
    `outDir: ${outDir}`,
    ...(hasOwnTsconfig ? [] : [`tsconfig: ${CHECK_TSCONFIG}`]),
    `format: ${format}`,
  ];
  return `${lines.join('\n')}\n`;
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
