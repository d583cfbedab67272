import { nearest } from '@tscgen/core/internal';
import { isMap } from '../values/is-map';
import type { FormatterName } from './formatters';
import { isGeneratorName } from './output-target';
import type { SettingsFile } from './settings-file';

/** `tscgen.yaml`, checked but not yet resolved. */
export interface ConfigKeys {
  name?: string;
  projectDir?: string;
  outDir?: string;
  scaffolds?: string;
  tsconfig?: string;
  importExtension?: 'auto' | 'none' | 'js' | 'ts';
  format?: FormatterName;
  verify?: boolean;
  banner?: string;
  editable?: string | string[];
  vars?: Record<string, unknown>;
  watch?: string | string[];
}

interface KeyRule {
  readonly accepts: (value: unknown) => boolean;
  readonly expected: string;
  readonly example: string;
}

const isPath = (value: unknown): boolean =>
  typeof value === 'string' && value.trim() !== '' && !value.includes('\0');

const aPath = (example: string): KeyRule => ({
  accepts: isPath,
  expected: 'a path',
  example,
});

const oneOf = (...words: [string, ...string[]]): KeyRule => ({
  accepts: (value) => words.includes(value as string),
  expected: `one of ${words.join(', ')}`,
  example: words[0],
});

const RULES: Record<keyof ConfigKeys, KeyRule> = {
  projectDir: aPath('template'),
  outDir: aPath('out'),
  scaffolds: aPath('scaffolds'),
  tsconfig: aPath('tsconfig.json'),
  importExtension: oneOf('auto', 'none', 'js', 'ts'),
  format: oneOf('prettier', 'biome', 'oxfmt'),
  verify: {
    accepts: (value) => typeof value === 'boolean',
    expected: 'true or false',
    example: 'false',
  },
  banner: {
    accepts: (value) => typeof value === 'string',
    expected: 'text',
    example: 'Generated. Do not edit.',
  },
  name: {
    accepts: isGeneratorName,
    expected:
      'a name of up to 64 letters, digits, dots, dashes and underscores',
    example: 'api',
  },
  editable: {
    accepts: (value) => [value].flat().every(isPath),
    expected: 'a list of globs',
    example: "['services/**']",
  },
  vars: {
    accepts: isMap,
    expected: 'names with their values',
    example: '{ spec: api.yaml }',
  },
  watch: {
    accepts: (value) => [value].flat().every(isPath),
    expected: 'a list of paths',
    example: '[schemas]',
  },
};

/** A key with nothing after its colon counts as absent. */
export function checkKeys({
  values,
  invalid,
}: Omit<SettingsFile, 'file'>): ConfigKeys {
  const known = Object.keys(RULES);
  for (const [key, value] of Object.entries(values)) {
    if (!known.includes(key)) {
      const [closest] = nearest(key, known);
      throw invalid(
        key,
        `The config has an unknown key, '${key}'.`,
        closest
          ? `Did you mean '${closest}'?`
          : `The keys are ${known.join(', ')}. Values of your own go under vars.`,
      );
    }
    const { accepts, expected, example } = RULES[key as keyof ConfigKeys];
    if (value !== null && !accepts(value)) {
      throw invalid(
        key,
        `${key} must be ${expected}, not ${JSON.stringify(value)}.`,
        `For example, "${key}: ${example}".`,
      );
    }
  }
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== null),
  );
}
