import { resolveOption } from './compiler-options';
import { isMap } from './settings-file';
import type { Tsconfig } from './tsconfig';

/** What the module hooks take from a tsconfig. Paths are absolute. */
export interface LoadSettings {
  readonly baseUrl: string | undefined;
  readonly paths: readonly { pattern: string; targets: readonly string[] }[];
  readonly legacyDecorators: boolean;
  readonly decoratorMetadata: boolean;
  /** Class fields are assignments, as before ES2022. */
  readonly assignFields: boolean;
  readonly jsxImportSource: string | undefined;
}

/** The options that affect how templates load. */
export function loadSettingsFor(tsconfig: Tsconfig): LoadSettings {
  const { options } = tsconfig;
  const baseUrl =
    typeof options.baseUrl === 'string'
      ? resolveOption(tsconfig, tsconfig.folders.baseUrl, options.baseUrl)
      : undefined;
  const paths = Object.entries(isMap(options.paths) ? options.paths : {});
  const { target, useDefineForClassFields, jsxImportSource } = options;
  return {
    baseUrl,
    paths: paths.map(([pattern, targets]) => ({
      pattern,
      targets: [targets]
        .flat()
        .map((to) =>
          resolveOption(tsconfig, baseUrl ?? tsconfig.folders.paths, `${to}`),
        ),
    })),
    legacyDecorators: options.experimentalDecorators === true,
    decoratorMetadata: options.emitDecoratorMetadata === true,
    assignFields:
      typeof useDefineForClassFields === 'boolean'
        ? !useDefineForClassFields
        : /^es([356]|201\d|202[01])$/i.test(String(target)),
    jsxImportSource:
      typeof jsxImportSource === 'string' ? jsxImportSource : undefined,
  };
}
