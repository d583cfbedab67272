import { ownValue } from './own-value.static.js';
import { Sql, sql } from './sql.static.js';

/** The columns that an input gives values for. */
export class Assignments {
  readonly #input: object;
  readonly #columns: Sql[] = [];
  readonly #values: unknown[] = [];

  constructor(input: object) {
    this.#input = input;
  }

  get isEmpty(): boolean {
    return this.#columns.length === 0;
  }

  add(column: string, encode = (value: unknown): unknown => value): void {
    const value = ownValue(this.#input, column);
    if (value === undefined) return;
    this.#columns.push(new Sql([`"${column.replaceAll('"', '""')}"`]));
    this.#values.push(value === null ? null : encode(value));
  }

  /** A driver would take a string for JSON that is already written. */
  addJson(column: string): void {
    this.add(column, JSON.stringify);
  }

  forInsert(): Sql {
    if (this.isEmpty) return sql`DEFAULT VALUES`;
    return sql`(${list(this.#columns)}) VALUES (${list(this.#values)})`;
  }

  forUpdate(): Sql {
    return sql`(${list(this.#columns)}) = ROW(${list(this.#values)})`;
  }
}

function list(items: unknown[]): Sql {
  return new Sql(['', ...items.slice(1).map(() => ', '), ''], items);
}
