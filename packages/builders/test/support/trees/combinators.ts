import fc from 'fast-check';

export const { tuple, constantFrom: one, boolean: flag } = fc;
export const maybe = (arbitrary) =>
  fc.option(arbitrary, { nil: undefined, freq: 2 });
export const rarely = (arbitrary) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary },
  );
export const some = (arbitrary, maxLength = 3, minLength = 0) =>
  fc.array(arbitrary, { minLength, maxLength });
export const of = (build, ...parts) =>
  tuple(...parts).map((args) => build(...args));
export const named = (names, arbitrary, maxLength = 3) =>
  fc.uniqueArray(tuple(names, arbitrary), {
    selector: ([name]) => name,
    maxLength,
  });

/** Calls those methods whose argument list is there. */
export const chain = (start, steps) =>
  of(
    (first, chosen) =>
      Object.entries(chosen).reduce(
        (builder, [method, calls]) =>
          (calls ?? []).reduce((next, args) => next[method](...args), builder),
        first,
      ),
    start,
    fc.record(steps),
  );
export const once = (...parts) => tuple(tuple(...parts));
export const mark = rarely(once());

export const when = (condition, ...items) => (condition ? items : []);
