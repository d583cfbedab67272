/** One thing that is wrong with an input. */
export interface Problem {
  column: string;
  message: string;
}

/** An insert or an update throws this before it reaches the database. */
export class InvalidInput extends Error {
  override readonly name = 'InvalidInput';
  readonly problems: Problem[];

  constructor(table: string, problems: Problem[]) {
    const list = problems.map(({ column, message }) => `${column} ${message}`);
    super(`In ${table}, ${list.join('; ')}.`);
    this.problems = problems;
  }
}
