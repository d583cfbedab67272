import { toIdentifier } from '@tscgen/builders';
import type { EditImport } from '@tscgen/core/internal';

/** Gives each import a name that is not taken, and then takes it. */
export function namer(taken: Set<string>): (wanted: EditImport) => string {
  const lastNumber = new Map<string, number>();
  return (wanted) => {
    const { local } = wanted;
    let name = taken.has(local) ? qualifiedName(wanted) : local;
    while (taken.has(name)) {
      const number = (lastNumber.get(local) ?? 1) + 1;
      lastNumber.set(local, number);
      name = `${local}${number}`;
    }
    taken.add(name);
    return name;
  };
}

/** `Page` from `./about.js` becomes `AboutPage`, as it does in a generated file. */
function qualifiedName({ local, specifier }: EditImport): string {
  const [stem] =
    /[a-z][\w-]*(?=(\.\w+)*$)/i.exec(
      specifier.replace(/\/index(\.\w+)?$/, ''),
    ) ?? [];
  if (!stem || local.toLowerCase().includes(stem.toLowerCase())) return local;
  // A name in lower case would turn a JSX tag into HTML.
  return toIdentifier(
    `${stem} ${local}`,
    /^[a-z]/.test(local) ? 'camel' : 'pascal',
  );
}
