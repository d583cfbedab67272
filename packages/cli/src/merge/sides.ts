/** One thing as the generator last made it, as the person has it, and as it is made now. */
export interface Sides<T> {
  readonly base: T;
  readonly edited: T;
  readonly generated: T;
}

export type Side = keyof Sides<unknown>;

export function mapSides<T, U>(
  sides: Sides<T>,
  change: (value: T, side: Side) => U,
): Sides<U> {
  return {
    base: change(sides.base, 'base'),
    edited: change(sides.edited, 'edited'),
    generated: change(sides.generated, 'generated'),
  };
}

export function listSides<T>({ base, edited, generated }: Sides<T>): T[] {
  return [base, edited, generated];
}

/** The person's choice if they made one, and otherwise the generator's. */
export function preferEdited<T>({ base, edited, generated }: Sides<T>): T {
  return edited === base ? generated : edited;
}
