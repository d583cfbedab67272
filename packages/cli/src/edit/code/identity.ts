import type { FileImports } from '../imports/file-imports';
import { disagreement, ofKind, type EditJob } from '../job';
import { wordsWithin, type Commented } from '../list/comments';
import type { Span } from '../splice';
import { groupBy, uniqueBy } from '../../values/group-by';
import type { ContainerKind } from './container';
import { fingerprint, type Resolve } from './fingerprint';
import {
  placeOf,
  type Group,
  type RecordedUnit,
  type WantedUnit,
} from './groups';
import { likenessOf, NO_LIKENESS, type Likeness } from './likeness';
import {
  bareName,
  exportsOf,
  isOverload,
  memberNames,
  statementNames,
  subjectOf,
} from './names';
import { codeOf, type Unit } from './unit';
import type { SyntaxNode } from './tree';

/** What an entry is compared by. */
export interface Identity {
  readonly print: string;
  readonly names: readonly string[];
  /** Equal for two versions of one entry. */
  readonly subject: string | undefined;
  readonly likeness: Likeness;
  readonly exports: readonly string[];
  readonly comments: readonly string[];
}

export type Present = Identity & { readonly index: number };
export type Wanted = Identity & WantedUnit;
export type Recorded = Identity & RecordedUnit;

export interface Sides {
  readonly present: readonly Present[];
  /** With no duplicates. */
  readonly wanted: readonly Wanted[];
  readonly recorded: readonly Recorded[];
  /** The origins of the imports that we added to the file. */
  readonly imported: ReadonlySet<string>;
}

/** `vacated` are the names of imports that are on their way out, and so clash with nothing. */
export function sidesOf(
  job: EditJob,
  group: Group,
  imports: FileImports,
  vacated: ReadonlySet<string>,
): Sides {
  const { kind, list, nodes } = group.container;
  const inFile = imports.resolver();
  const present = nodes.flatMap((node, index) => {
    if (!node) return [];
    const span = list.entries[index]!;
    const identity = identify(kind, node, list.source, span, inFile);
    const names = identity.names.filter(
      (name) => span.family !== 'import' || !vacated.has(bareName(name)),
    );
    return [{ ...identity, names, index }];
  });
  const identified = <T extends Unit>(unit: T): T & Identity => {
    const resolve = imports.resolver(unit.imports);
    return {
      ...unit,
      ...identify(kind, unit.node, unit.source, unit.span, resolve),
    };
  };
  const wanted = uniqueBy(group.wanted.map(identified), ({ print }) => print);
  refuseClashes(job, wanted);
  const imported = new Set(
    ofKind(job.recorded, 'import').map(({ from, name }) =>
      imports.originOf({ specifier: from, imported: name }),
    ),
  );
  return {
    present,
    wanted,
    recorded: group.recorded.map(identified),
    imported,
  };
}

function identify(
  kind: ContainerKind,
  node: SyntaxNode,
  source: Commented,
  span: Span,
  resolve: Resolve,
): Identity {
  const namesOf = kind === 'module' ? statementNames : memberNames;
  const names = kind === 'array' ? [] : namesOf(node);
  const isExpression = kind === 'array' || node.type === 'ExpressionStatement';
  return {
    print: fingerprint(node, resolve),
    names,
    subject: kind === 'array' ? subjectOf(node, resolve) : names[0],
    likeness: isExpression ? likenessOf(node, resolve) : NO_LIKENESS,
    exports: exportsOf(node, resolve),
    comments: wordsWithin(source, span),
  };
}

function refuseClashes(job: EditJob, wanted: readonly Wanted[]): void {
  const claims = wanted
    .filter(({ node }) => !isOverload(node))
    .flatMap((unit) =>
      [...new Set(unit.names)].map((name) => ({ name, unit })),
    );
  for (const [name, group] of groupBy(claims, (claim) => claim.name)) {
    if (group.length === 1) continue;
    throw disagreement(
      job.file,
      `'${bareName(name)}' in ${placeOf(group[0]!.unit.address)}`,
      group.map(({ unit }) => ({
        template: unit.template,
        wants: codeOf(unit),
      })),
    );
  }
}
