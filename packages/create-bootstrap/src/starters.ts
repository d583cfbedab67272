import { readFileSync } from 'node:fs';

/** The values of `--template`. The build makes each from a folder of `examples`. */
export const STARTERS = {
  basic: {
    example: 'quickstart',
    summary: 'TypeScript from data, with the three kinds of template',
  },
  openapi: {
    example: 'openapi-client',
    summary: 'A typed client from an OpenAPI document',
  },
  scaffold: {
    example: 'environments',
    summary: 'Files of any format, a folder for each environment',
  },
} as const;

export type StarterName = keyof typeof STARTERS;

export const STARTER_NAMES = Object.keys(STARTERS) as StarterName[];

export interface Starter {
  readonly scripts: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
  readonly files: readonly StarterFile[];
}

export interface StarterFile {
  readonly path: string;
  readonly base64: string;
  readonly isExecutable: boolean;
}

export function loadStarter(name: StarterName): Starter {
  const text = readFileSync(new URL('starters.json', import.meta.url), 'utf8');
  return (JSON.parse(text) as Record<StarterName, Starter>)[name];
}
