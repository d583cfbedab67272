// The schema as plain data. The templates know nothing of the parser.

export type Scalar =
  | 'integer'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'text'
  | 'date'
  | 'bytes'
  | 'json';

export type ColumnType =
  | { kind: Scalar; maxLength?: number }
  | { kind: 'enum'; values: string[] }
  | { kind: 'array'; items: ColumnType };

export interface Column {
  name: string;
  type: ColumnType;
  comment?: string;
  isNullable: boolean;
  /** Whether the database has a value for it when an insert gives none. */
  hasDefault: boolean;
  /** Whether only the database may set it. */
  isComputed: boolean;
}

export interface Table {
  name: string;
  /** Its name, after its schema if that was given. */
  path: string[];
  comment?: string;
  columns: Column[];
  /** The columns of the primary key, if there is one. */
  key: Column[];
}
