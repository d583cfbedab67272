import { expect, test } from 'vitest';
import { formsFor, projectWithForms } from './forms';
import { seenByTemplate } from './rows';

test.each(['module', 'commonjs'] as const)(
  "a template's imports work as the project's own do, in a package of type %s",
  (type) => {
    expect(seenByTemplate(projectWithForms(type))).toEqual(
      Object.fromEntries(
        formsFor(type).map(([name, { gives }]) => [name, gives]),
      ),
    );
  },
);
