import { isDeepStrictEqual as same } from 'node:util';
import {
  calledNames,
  type Declaration,
  type FileModel,
  type Member,
} from './model';
import { readFile } from './read';

type Three<T> = [base: T, edited: T, generated: T];
type Named = Declaration | Member;

const map = <T, U>(three: Three<T>, change: (value: T) => U): Three<U> =>
  three.map(change) as Three<U>;

function byName<T extends Named>(
  lists: Three<T[]>,
): [string, Three<T | undefined>][] {
  const names = new Set(lists.flat().map(({ name }) => name));
  return [...names].map((name) => [
    name,
    map(lists, (list) => list.find((item) => item.name === name)),
  ]);
}

const bothChanged = <T>([base, edited, generated]: Three<T>): boolean =>
  !same(edited, base) && !same(generated, base) && !same(edited, generated);

const changed = <T>([base, edited, generated]: Three<T>): T =>
  same(edited, base) ? generated : edited;

const FIELDS = ['doc', 'note', 'head'] as const;

/** Whether both sides changed one field or the body of one member, or one removed what the other changed, or together they repeat a value in an enum. Only then may a merge stop. */
export function mayConflict(files: Three<FileModel>): boolean {
  const collide = (versions: Three<Named | undefined>): boolean => {
    if (!bothChanged(versions)) return false;
    if (versions.includes(undefined)) return true;
    if ('members' in versions[0]!) {
      return byName(
        map(versions as Three<Declaration>, ({ members }) => members),
      ).some(([, own]) => collide(own));
    }
    const members = versions as Three<Member>;
    const changesKind = new Set(members.map(({ body }) => !body)).size > 1;
    return (
      changesKind ||
      [...FIELDS, 'body' as const].some((field) =>
        bothChanged(map(members, (member) => member[field])),
      )
    );
  };
  return byName(map(files, ({ declarations }) => declarations)).some(
    ([, versions]) => collide(versions) || repeatsAValue(versions),
  );
}

/** Whether the changes to an enum give two members one value, as neither side has them. */
function repeatsAValue(versions: Three<Declaration | undefined>): boolean {
  if (versions.some((own) => own?.kind !== 'enum')) return false;
  const values = byName(
    map(versions as Three<Declaration>, ({ members }) => members),
  ).map(([, own]) => map(own, (member) => member?.head));
  const share = (a?: string, b?: string): boolean => a !== undefined && a === b;
  return values.some((a, at) =>
    values
      .slice(0, at)
      .some(
        (b) =>
          share(changed(a), changed(b)) &&
          !share(a[1], b[1]) &&
          !share(a[2], b[2]),
      ),
  );
}

/** What is wrong with a merged text, if anything. */
export function faultIn(
  files: Three<FileModel>,
  text: string,
): string | undefined {
  try {
    const merged = readFile(text);
    checkList(
      map(files, ({ declarations }) => declarations),
      merged.declarations,
      '',
    );
    for (const [name, versions] of byName(
      map(files, ({ declarations }) => declarations),
    ))
      ensure(!repeatsAValue(versions), `${name} repeats a value.`);
    const used = calledNames(merged);
    for (const name of new Set(
      [...files, merged].flatMap(({ imports }) => Object.keys(imports)),
    )) {
      const modules = map(files, ({ imports }) => imports[name]);
      const wanted = used.has(name) ? modules.find(Boolean) : changed(modules);
      ensure(
        merged.imports[name] === wanted,
        `The import of ${name} is wrong.`,
      );
    }
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function ensure(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

function checkList<T extends Named>(
  lists: Three<T[]>,
  merged: T[],
  path: string,
): void {
  let count = 0;
  for (const [name, versions] of byName(lists)) {
    const found = merged.find((item) => item.name === name);
    const place = `${path}${name}`;
    if (found) count++;
    if (!versions[0] && found && 'head' in found && bothChanged(versions)) {
      // The same code from both sides is one member, with the comments of either.
      checkMember(
        [
          { ...found, doc: '', note: '' },
          versions[1] as Member,
          versions[2] as Member,
        ],
        found,
        place,
      );
      ensure(
        versions
          .slice(1)
          .every((own) =>
            same(
              [(own as Member).head, (own as Member).body],
              [found.head, found.body],
            ),
          ),
        `${place} should be a conflict.`,
      );
    } else if (versions.includes(undefined)) {
      ensure(!bothChanged(versions), `${place} should be a conflict.`);
      ensure(
        same(found, changed(versions)),
        `${place} is not as its author left it.`,
      );
    } else if (!found) throw new Error(`${place} is gone.`);
    else if ('members' in found)
      checkList(
        map(versions as Three<Declaration>, ({ members }) => members),
        found.members,
        `${place}.`,
      );
    else checkMember(versions as Three<Member>, found, place);
  }
  ensure(
    count === merged.length,
    `${path || 'The file'} has a stray or a duplicate.`,
  );

  const isShared = (name: string): boolean =>
    lists.every((list) => list.some((item) => item.name === name));
  const orderOf = (list: T[]): string[] =>
    list.map(({ name }) => name).filter(isShared);
  const orders = map(lists, orderOf);
  // Where both reordered, either order will do.
  ensure(
    bothChanged(orders) || same(orderOf(merged), changed(orders)),
    `${path || 'The file'} is out of order.`,
  );
}

function checkMember(
  members: Three<Member>,
  merged: Member,
  place: string,
): void {
  for (const field of FIELDS) {
    const values = map(members, (member) => member[field]);
    ensure(
      !bothChanged(values) && merged[field] === changed(values),
      `The ${field} of ${place} is wrong.`,
    );
  }
  const bodies = map(members, ({ body }) => body);
  if (!bothChanged(bodies))
    return ensure(
      same(merged.body, changed(bodies)),
      `The body of ${place} is wrong.`,
    );

  const lines = merged.body ?? [];
  const all = map(bodies, (body) => body ?? []);
  for (const line of new Set([...all.flat(), ...lines])) {
    const countIn = (body: string[]): number =>
      body.filter((other) => other === line).length;
    const [base, edited, generated] = map(all, countIn);
    // A line that both sides added, or both removed, may be the same one or not.
    const isExact = (edited - base) * (generated - base) <= 0 && base <= 1;
    const least = Math.max(
      edited - base,
      generated - base,
      Math.min(edited + generated - base, edited, generated),
    );
    const fits = isExact
      ? countIn(lines) === edited + generated - base
      : countIn(lines) >= least && countIn(lines) <= edited + generated;
    ensure(fits, `${place} has ${line} ${countIn(lines)} times.`);
  }
  for (const body of all.slice(1)) {
    const isNew = (line: string): boolean =>
      /\d/.test(line) && body.includes(line) && !all[0].includes(line);
    ensure(
      same(lines.filter(isNew), body.filter(isNew)),
      `The new lines of ${place} are out of order.`,
    );
  }
}
