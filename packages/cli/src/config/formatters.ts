/** The values of `format`, each with its package and the files that configure it. */
export const FORMATTERS = {
  prettier: {
    package: 'prettier',
    configs: [
      '.prettierrc',
      ...['json', 'json5', 'yaml', 'yml', 'toml'].map(
        (ending) => `.prettierrc.${ending}`,
      ),
      ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].flatMap((ending) => [
        `.prettierrc.${ending}`,
        `prettier.config.${ending}`,
      ]),
    ],
  },
  biome: {
    package: '@biomejs/biome',
    configs: ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'],
  },
  oxfmt: {
    package: 'oxfmt',
    configs: [
      '.oxfmtrc.json',
      '.oxfmtrc.jsonc',
      'oxfmt.config.ts',
      'oxfmt.config.mts',
    ],
  },
};

export type FormatterName = keyof typeof FORMATTERS;

/** The names of all files that may hold settings for a formatter. */
export function configNamesOf(name: FormatterName): string[] {
  return [
    ...FORMATTERS[name].configs,
    ...(name === 'prettier' ? ['package.json', 'package.yaml'] : []),
    '.editorconfig',
  ];
}
