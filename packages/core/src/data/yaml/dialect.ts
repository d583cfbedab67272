import { Document, isScalar, type ScalarTag } from 'yaml';

export const STANDARD = 'tag:yaml.org,2002:';

/** The first characters of all plain text that either version takes for something else. */
const MAY_BE_TYPED = /^(?:[-+.\d~nNtTfFyYoO]|$)/;

/** What a document's directives decide: the types of its scalars, and the names of its tags. */
export class Dialect {
  private readonly types: readonly ScalarTag[];
  private readonly implicit: readonly ScalarTag[];

  /** `prologue` is the text of the directives, with the `---` after them. */
  constructor(
    private readonly document: Document = new Document(),
    readonly prologue = '',
  ) {
    const { tags, knownTags } = document.schema;
    this.types = [...tags, ...Object.values(knownTags)].filter(
      (type): type is ScalarTag => !type.collection,
    );
    this.implicit = this.types.filter(
      (type) => type.default === true && type.test && tags.includes(type),
    );
  }

  /** The full name of a tag as it is written, or nothing if that is not valid. */
  tagName(written: string): string | undefined {
    let isValid = true;
    const name = this.document.directives?.tagName(written, () => {
      isValid = false;
    });
    return isValid ? (name ?? undefined) : undefined;
  }

  /** The type of a plain scalar with no tag. Text has none. */
  typeOf(text: string): ScalarTag | undefined {
    if (!MAY_BE_TYPED.test(text)) return undefined;
    for (const type of this.implicit) if (type.test!.test(text)) return type;
    return undefined;
  }

  hasTag(tag: string): boolean {
    return this.types.some((type) => type.tag === tag);
  }

  /** The type that reads a text under a tag. The tag settles what 1.1's `yes` or `1_000` means, too. */
  typeFor(tag: string, text: string): ScalarTag | undefined {
    const fits = (type: ScalarTag): boolean =>
      type.tag === tag &&
      (!this.implicit.includes(type) || type.test!.test(text));
    const type =
      this.types.find(fits) ??
      oldDialect().implicit.find(
        (old) => old.tag === tag && old.test!.test(text),
      );
    if (type || tag !== `${STANDARD}float`) return type;
    return /^[-+]?\d+$/.test(text) ? WHOLE_FLOAT : undefined;
  }
}

const WHOLE_FLOAT: ScalarTag = {
  tag: `${STANDARD}float`,
  resolve: (text) => Number(text),
};

let old: Dialect | undefined;

function oldDialect(): Dialect {
  return (old ??= new Dialect(new Document(null, { version: '1.1' })));
}

/** Throws if the text is none of that type, such as a `!!timestamp` that is no date. */
export function resolveAs(
  type: ScalarTag,
  text: string,
  intAsBigInt = false,
): unknown {
  const value = type.resolve(text, fail, { intAsBigInt });
  return isScalar(value) ? value.value : value;
}

function fail(message: string): never {
  throw new Error(message);
}
