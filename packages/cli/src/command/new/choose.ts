import { TscgenError } from '@tscgen/core';
import { nearest } from '@tscgen/core/internal';
import { listScaffolds } from '../../discover/scaffolds';

/** The names in the folder of scaffolds, of which there must be one at least. */
export function scaffoldsIn(folder: string): string[] {
  const names = listScaffolds(folder);
  if (names.length > 0) return names;
  throw new TscgenError(
    'config-invalid',
    'The folder of scaffolds holds none.',
    {
      location: { file: folder },
      hint: 'Make a folder in it for each scaffold, such as "component", and put the templates in that.',
    },
  );
}

/** Only a listed name counts, so that a name can't be a path to another folder. */
export function expectScaffold(name: string, names: readonly string[]): string {
  if (names.includes(name)) return name;
  const [closest] = nearest(name, names);
  throw new TscgenError('usage', `There is no scaffold '${name}'.`, {
    hint:
      closest === undefined
        ? `The scaffolds are ${names.join(', ')}.`
        : `Did you mean '${closest}'?`,
  });
}

export function nameMissing(names: readonly string[]): TscgenError {
  return new TscgenError(
    'usage',
    "tscgen new needs a scaffold's name, before any answers.",
    {
      details: names,
      hint: `Name one of these, as in "tscgen new ${names[0]}".`,
    },
  );
}
