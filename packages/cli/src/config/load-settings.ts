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
