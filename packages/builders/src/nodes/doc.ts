/**
 * The content of a doc comment. Text may hold line breaks and paragraphs. A tag
 * set to `true` has no text, a list repeats the tag, and `false` or `undefined`
 * leaves it out.
 *
 * @example { text: 'Adds.', tags: { deprecated: true, param: ['a Left.', 'b Right.'] } }
 */
export type Doc =
  | string
  | null
  | undefined
  | {
      readonly text?: string | null | undefined;
      readonly tags?: Readonly<
        Record<string, string | boolean | readonly string[] | null | undefined>
      >;
    };

/** Both parts are escaped already, with `\n` between lines. */
export interface DocComment {
  readonly text: string;
  readonly tags: string;
}

export interface Documented {
  readonly doc: DocComment | undefined;
  /** Adds a paragraph, or tags, to the doc comment. */
  addDoc(doc: Doc): this;
  /** Adds each of these in turn. */
  addDoc(...docs: Doc[]): this;
}
