/** What the repositories need of a database. PGlite and its transactions fit. */
export interface Database {
  query<Row>(text: string, values: unknown[]): Promise<{ rows: Row[] }>;
}
