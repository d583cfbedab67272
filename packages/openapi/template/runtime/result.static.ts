type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** The statuses that a key stands for: `404` for one, `'4XX'` for a hundred. */
type Statuses<Key> = Key extends `${infer First}XX`
  ? Statuses<`${First}${Digit}${Digit}`>
  : `${Key & (string | number)}` extends `${infer Status extends number}`
    ? Status
    : never;

type Success = Statuses<'2XX'>;
type Failure = Statuses<'1XX' | '3XX' | '4XX' | '5XX'>;

/** An exact status wins over a range that holds it. */
type Own<Key, Keys> = Key extends `${string}XX`
  ? Exclude<Statuses<Key>, Statuses<Exclude<Keys, `${string}XX`>>>
  : Statuses<Key>;

type Outcome<Ok, Status, Data> = [Status] extends [never]
  ? never
  : { ok: Ok; status: Status; data: Data; response: Response };

type Listed<Bodies, Key extends keyof Bodies = keyof Bodies> = Key extends Key
  ? Outcome<
      Statuses<Key> extends Success ? true : false,
      Own<Key, keyof Bodies>,
      Bodies[Key]
    >
  : never;

type Unlisted<
  Bodies,
  Known = Statuses<keyof Bodies>,
  Default = Bodies extends { default: infer Data } ? Data : unknown,
> =
  | Outcome<false, Exclude<Failure, Known>, Default>
  | Outcome<
      true,
      Exclude<Success, Known>,
      // Where successes are listed, `if (result.ok)` must give their data alone.
      [Known & Success] extends [never] ? Default : never
    >;

/**
 * `{ ok, status, data, response }` for every HTTP status, given the bodies by
 * status, as in `Result<{ 200: Book; '4XX': Problem; default: string }>`.
 */
export type Result<Bodies> = Listed<Bodies> | Unlisted<Bodies>;
