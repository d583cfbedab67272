import { TscgenError, writtenText } from '@tscgen/core';
import type { Source } from './files/sources.js';

const MAX_DEPTH = 200;

/**
 * A value in the document that knows where it is, so that messages can say.
 * A value of the wrong kind gives a warning, and counts as absent.
 */
export class Place {
  private readonly depth: number;
  private knownId?: string;

  constructor(
    readonly value: unknown,
    readonly source: Source,
    readonly key = '',
    readonly parent?: Place,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** A path, or a URL with no credentials and no query. */
  get file(): string {
    return this.source.name;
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

  get isObject(): boolean {
    const { value } = this;
    return typeof value === 'object' && !!value && !Array.isArray(value);
  }

  has(key: string): boolean {
    const { value } = this;
    return typeof value === 'object' && !!value && Object.hasOwn(value, key);
  }

  get(key: string): Place {
    const fields = this.value as Record<string, unknown>;
    let value = this.has(key) ? fields[key] : undefined;
    if (this.depth >= MAX_DEPTH && value !== undefined) {
      this.warn(`What is nested past ${MAX_DEPTH} levels is ignored.`);
      value = undefined;
    }
    return new Place(value, this.source, key, this);
  }

  /** The fields of an object. */
  fields(): Place[] {
    if (!this.isObject) return this.ignore('an object') ?? [];
    return Object.keys(this.value as object).map((key) => this.get(key));
  }

  /** The items of a list. */
  items(): Place[] {
    if (!Array.isArray(this.value)) return this.ignore('a list') ?? [];
    return this.value.map((_, index) => this.get(String(index)));
  }

  /** Empty if it is absent. */
  text(): string {
    return this.optionalText() ?? '';
  }

  /** YAML reads unquoted text such as 404 as a number, so any scalar will do. */
  optionalText(): string | undefined {
    const { value, parent, key } = this;
    if (typeof value === 'string') return value;
    if (!this.exists || typeof value === 'object') return this.ignore('text');
    return (
      (parent && writtenText(parent.value as object, key)) ?? String(value)
    );
  }

  /** True or false, in quotes or not. */
  flag(): boolean | undefined {
    const { value } = this;
    if (typeof value === 'boolean') return value;
    const word = typeof value === 'string' ? value.toLowerCase() : '';
    if (word === 'true' || word === 'yes') return true;
    if (word === 'false' || word === 'no') return false;
    return this.ignore('true or false');
  }

  /** Warns that this is not what belongs here, unless it is absent or empty. */
  ignore(expected: string): undefined {
    const { value } = this;
    if (!this.exists || value === '') return;
    // PHP and Lua write an empty list and an empty object alike.
    if (typeof value === 'object' && Object.keys(value!).length === 0) return;
    this.warn('A value of the wrong kind is ignored.', `expected ${expected}`);
  }

  /** `reason` is one fixed sentence for each kind. `note` is shown beside this place. */
  warn(reason: string, note?: string): void {
    this.source.sources.warnings.add(reason, this, note);
  }

  error(summary: string, hint: string, code: string): TscgenError {
    const details = this.parent
      ? [`at ${this.id.slice(this.file.length)}`]
      : [];
    const location = { file: this.file };
    return new TscgenError(code, summary, { location, details, hint });
  }
}
