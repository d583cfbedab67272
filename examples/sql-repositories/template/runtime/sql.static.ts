import type { Database } from '../database.static.js';

/** SQL whose values stay apart from its text. A value may be more SQL. */
export class Sql {
  readonly #texts: readonly string[];
  readonly #values: readonly unknown[];

  constructor(texts: readonly string[], values: readonly unknown[] = []) {
    this.#texts = texts;
    this.#values = values;
  }

  async run<Row>(db: Database): Promise<Row[]> {
    const values: unknown[] = [];
    const { rows } = await db.query<Row>(this.#write(values), values);
    return rows;
  }

  #write(values: unknown[]): string {
    return this.#texts.reduce((before, text, at) => {
      const value = this.#values[at - 1];
      const hole =
        value instanceof Sql ? value.#write(values) : `$${values.push(value)}`;
      return before + hole + text;
    });
  }
}

export function sql(texts: TemplateStringsArray, ...values: unknown[]): Sql {
  return new Sql(texts, values);
}
