/** Turns an operation's dates and 64-bit integers into their form in JSON, and back. */
export interface Codec {
  /** A call's values, in which all that needs a schema to be written has its plain form. */
  encode<Values extends object>(values: Values): Values;
  /** Stands in for `JSON.parse`, on a body or on one item of a stream. */
  parse(
    text: string,
    status: number,
    mediaType: string,
    event?: string,
  ): unknown;
}
