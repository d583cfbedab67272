import { TscgenError, warn } from '@tscgen/core';

const MAX_DEPTH = 200;

/** Whatever the client leaves out: each reason, with its places. */
const warnings = new Map<string, Set<string>>();

/** A value in the document that knows where it is, so that messages can say. */
export class Place {
  private readonly depth: number;
  private knownId?: string;

  constructor(
    readonly value: unknown,
    readonly file: string,
    readonly key = '',
    private readonly parent?: Place,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > MAX_DEPTH) {
      const hint = 'If a YAML alias holds itself, write a $ref in its place.';
      throw this.error(`Nesting goes past ${MAX_DEPTH} levels.`, hint);
    }
  }

  /** The keys that lead here from the top of the file. */
  get keys(): string[] {
    return this.parent ? [...this.parent.keys, this.key] : [];
  }

  /** The file and a JSON pointer, which identify this place. */
  get id(): string {
    if (!this.parent) return `${this.file}#`;
    return (this.knownId ??= `${this.parent.id}/${this.key.replaceAll('~', '~0').replaceAll('/', '~1')}`);
  }

  /** YAML reads a key with nothing after it as null, so null is absent too. */
  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  has(key: string): boolean {
    const { value } = this;
    return typeof value === 'object' && !!value && Object.hasOwn(value, key);
  }

  get(key: string): Place {
    const fields = this.value as Record<string, unknown>;
    const value = this.has(key) ? fields[key] : undefined;
    return new Place(value, this.file, key, this);
  }

  /** The fields of an object; none if it is absent. */
  fields(): Place[] {
    if (!this.exists) return [];
    if (typeof this.value !== 'object' || Array.isArray(this.value)) {
      throw this.expected('an object');
    }
    return Object.keys(this.value as object).map((key) => this.get(key));
  }

  /** The items of a list; none if it is absent. */
  items(): Place[] {
    if (!this.exists) return [];
    if (!Array.isArray(this.value)) throw this.expected('a list');
    return this.value.map((_, index) => this.get(String(index)));
  }

  /** Text that must be there. YAML reads unquoted text such as 404 as a number. */
  text(): string {
    if (typeof this.value === 'object' || !this.exists) {
      throw this.expected('text');
    }
    return String(this.value);
  }

  optionalText(): string | undefined {
    return this.exists ? this.text() : undefined;
  }

  warn(reason: string): void {
    warnings.set(reason, (warnings.get(reason) ?? new Set()).add(this.id));
  }

  error(summary: string, hint: string, code = 'openapi-invalid'): TscgenError {
    const details = this.parent
      ? [`at ${this.id.slice(this.file.length)}`]
      : [];
    const location = { file: this.file };
    return new TscgenError(code, summary, { location, details, hint });
  }

  expected(what: string): TscgenError {
    const { value } = this;
    let found = Array.isArray(value) ? 'a list' : 'an object';
    if (!this.exists) found = 'nothing';
    else if (typeof value !== 'object') found = JSON.stringify(value);
    const hint = 'Correct the document at that place.';
    return this.error(`Expected ${what}, but found ${found}.`, hint);
  }
}

/** Prints what was left out, on stderr. */
export function reportWarnings(): void {
  for (const [reason, places] of warnings) {
    warn(reason, { details: [...places] });
  }
}
