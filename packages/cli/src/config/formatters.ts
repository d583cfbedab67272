/** The values of `format`, each with its package and the files that configure it. */
export const FORMATTERS = {
  prettier: {
    package: 'prettier',
    configs: [
      '.prettierrc',
      ...['json', 'yml', 'yaml', 'json5'].map(
        (ending) => `.prettierrc.${ending}`,
      ),
      ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((ending) => [
        `.prettierrc.${ending}`,
        `prettier.config.${ending}`,
      ]),
      '.prettierrc.toml',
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

/** The names of all files that may hold settings for a formatter, in the order in which it tries them. */
export function configNamesOf(name: FormatterName): string[] {
  return [
    ...(name === 'prettier' ? ['package.json', 'package.yaml'] : []),
    ...FORMATTERS[name].configs,
    '.editorconfig',
  ];
}
