/** A file as plain data. The tests print it, merge the text, and read the result back with TypeScript. */
export interface FileModel {
  /** Each imported name, with its module. */
  imports: Record<string, string>;
  declarations: Declaration[];
}

export const KINDS = [
  'class',
  'interface',
  'enum',
  'object',
  'type',
  'namespace',
  'function',
] as const;

/** A top-level function has a single member, of its own name. */
export interface Declaration {
  kind: (typeof KINDS)[number];
  name: string;
  members: Member[];
}

export interface Member {
  name: string;
  /** The text of its doc comment and of the line comment after it, or ''. */
  doc: string;
  note: string;
  /** A string that stands in its type, value or signature. */
  head: string;
  /** For a method or function: the names that its statements call, and its `// comments`. */
  body: string[] | undefined;
}

export interface Style {
  indent: string;
  quote: string;
  semicolon: string;
  trailingComma: string;
  /** Whether short lists and bodies go on one line. */
  compact: boolean;
  newline: string;
}

export function calledNames({ declarations }: FileModel): Set<string> {
  return new Set(
    declarations.flatMap(({ members }) =>
      members.flatMap(({ body }) => body ?? []),
    ),
  );
}
