import { toIdentifier, TscgenError } from '@tscgen/builders';
import { isBindingName } from '@tscgen/builders/internal';
import type { Binding } from './bindings';
import { listedNames, type ListedName } from './listed';
import type { Module, ScannedStatement } from './module';
import { addToList } from './multimap';

/**
 * Sets `local` on each binding, and returns those that need an import. Names go
 * first to declarations, then to listed imports, then to references in the
 * order given; what is left takes an alias.
 */
export function assignNames(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: readonly Binding[],
): Binding[] {
  const listed = listedNames(module);
  const listedLocalOf = listedLocals(listed);
  const given = new Set<string>();
  const bare = new Set<string>();
  for (const { scan } of units) {
    for (const { name } of scan.free) bare.add(name);
  }
  const isFree = (name: string, binding: Binding): boolean =>
    !module.declared.byName.get(name) &&
    !listed.has(name) &&
    !given.has(name) &&
    // A listed import is what a bare name of the same spelling means.
    (!bare.has(name) || (binding.isListed && name === binding.name)) &&
    name !== 'globalThis' &&
    !isHidden(name, binding) &&
    !readsAsHtml(name, binding);

  const imported: Binding[] = [];
  const waiting: Binding[] = [];
  for (const binding of bindings) {
    const { name } = binding;
    if (binding.home === module) {
      if (readsAsHtml(name, binding)) throw lowerCaseTag(name);
      if (!isHidden(name, binding)) binding.local = name;
      else if (bare.has(name)) throw hidden(name);
      else waiting.push(binding);
      continue;
    }
    binding.local = listedLocalOf(binding) ?? '';
    if (binding.local !== '') continue;
    imported.push(binding);
    if (isBindingName(name) && isFree(name, binding)) {
      binding.local = name;
      given.add(name);
    } else {
      waiting.push(binding);
    }
  }

  const counts = new Map<string, number>();
  for (const binding of waiting) {
    const options = aliasesOf(binding).map((option) =>
      readsAsHtml(option, binding) ? toIdentifier(option, 'pascal') : option,
    );
    const stem = options.at(-1)!;
    let alias = options.find((option) => isFree(option, binding));
    while (alias === undefined) {
      const count = (counts.get(stem) ?? 1) + 1;
      counts.set(stem, count);
      if (isFree(stem + count, binding)) alias = stem + count;
    }
    binding.local = alias;
    given.add(alias);
  }
  return imported;
}

/** Whether a parameter or another inner name would capture some use. */
function isHidden(name: string, { uses, isValue }: Binding): boolean {
  return uses.some(({ scope, place }) => {
    // A value in a type's place may be the operand of `typeof`, so any binder counts.
    const meaning = !isValue ? 'type' : place === 'value' ? place : undefined;
    return scope?.binds(name, meaning);
  });
}

/** JSX takes `<card>` for an HTML element, whatever `card` is in scope. */
function readsAsHtml(name: string, { uses }: Binding): boolean {
  return uses.some(({ isTag }) => isTag) && /^[a-z]/.test(name);
}

/** Finds the name under which a listed import already brings a declaration. */
function listedLocals(
  listed: ReadonlyMap<string, ListedName>,
): (binding: Binding) => string | undefined {
  const locals = new Map<string, string[]>();
  for (const [local, { from, exportedAs }] of listed) {
    addToList(locals, `${from}\0${exportedAs}`, local);
  }
  return (binding) =>
    locals
      .get(`${binding.specifier}\0${binding.exportedAs}`)
      ?.find(
        (local) =>
          !(listed.get(local)!.typeOnly && binding.isUsedAsValue) &&
          !isHidden(local, binding) &&
          !readsAsHtml(local, binding),
      );
}

/** `Account` from `./auth` becomes `AuthAccount`, as a person would name it. */
function aliasesOf({ name, specifier }: Binding): string[] {
  const style = /^\p{Lu}[\p{Lu}\d_]+$/u.test(name)
    ? 'constant'
    : /^\p{Lu}/u.test(name)
      ? 'pascal'
      : 'camel';
  const word = (text: string): string =>
    toIdentifier(text, 'pascal').toLowerCase();
  const qualifier = specifier
    .replace(/\.[cm]?[jt]sx?$/, '')
    .split(/[/:]/)
    .findLast(
      (part) => !/^(\.*|index)$/.test(part) && word(part) !== word(name),
    );
  if (name === 'default') return [toIdentifier(qualifier ?? name, style)];
  if (!isBindingName(name)) return [toIdentifier(name, style)];
  if (qualifier === undefined) return [name];
  return [toIdentifier(`${qualifier} ${name}`, style), name];
}

function lowerCaseTag(name: string): TscgenError {
  return new TscgenError(
    'name-clash',
    `A reference to '${name}' is a JSX tag, but a tag in lower case means an HTML element.`,
    {
      hint: `Start the declaration's name with a capital; toIdentifier(name, 'pascal') does that.`,
    },
  );
}

function hidden(name: string): TscgenError {
  return new TscgenError(
    'name-clash',
    `A reference to '${name}' is hidden by a parameter or a local of that name. The declaration can't take another, as the file also has '${name}' as a bare name or in free code.`,
    {
      hint: 'Rename one of the two. For names from data, pass your own to uniqueNames() as `reserved`.',
    },
  );
}
