import type { EditPiece } from '@tscgen/core/internal';
import type { CodeRecord } from '../../manifest/edit-record';
import { editFailed, ofKind, quoted, type EditJob } from '../job';
import { groupBy } from '../../values/group-by';
import { containerOf, type Container } from './container';
import { findTarget } from './find-target';
import type { Scoped } from './look-through';
import { parsePieces } from './pieces';
import { localNames, scopeOf, type Scope } from './scope';
import type { Source } from './source';
import { children } from './tree';
import { recordedPiece, type Unit } from './unit';

export type Address = Pick<CodeRecord, 'kind' | 'target'>;

export interface WantedUnit extends Unit {
  readonly address: Address;
  readonly template: string | undefined;
}

export interface RecordedUnit extends Unit {
  readonly record: CodeRecord;
}

/** All that is wanted and recorded in one container, by whichever target it is reached. */
export interface Group {
  readonly address: Address;
  readonly container: Container;
  readonly hidden: ReadonlySet<string>;
  readonly wanted: readonly WantedUnit[];
  readonly recorded: readonly RecordedUnit[];
}

interface Request {
  readonly address: Address;
  readonly piece: EditPiece;
  readonly template?: string | undefined;
  readonly record?: CodeRecord;
}

/** Finds containers by their addresses, each of them once. */
export function locator(source: Source): (address: Address) => Scoped | Error {
  const scope: Scope = scopeOf(children(source.program, 'body'));
  const known = new Map<string, Scoped | Error>();
  return ({ kind, target = '' }) => {
    if (kind === 'statement') return [source.program, scope];
    const key = `${kind} ${target}`;
    const found = known.get(key) ?? findTarget(source, scope, kind, target);
    known.set(key, found);
    return found;
  };
}

export function groupsOf(job: EditJob, source: Source): Group[] {
  const locate = locator(source);
  const byNode = groupBy(requestsOf(job), ({ address, record }) => {
    const found = locate(address);
    if (!(found instanceof Error)) return found[0];
    if (!record) throw found;
    job.warnings.push(
      `'${address.target}' is no longer found, so what was added to it was not taken out.`,
    );
    return undefined;
  });

  return [...byNode].map(([node, requests]) => {
    const container = containerOf(source, node);
    const pieces = requests.map(({ piece }) => piece);
    const parsed = parsePieces(job.file, container.kind, pieces);
    const wanted: WantedUnit[] = [];
    const recorded: RecordedUnit[] = [];
    requests.forEach(({ address, piece, template, record }, index) => {
      const units = parsed[index]!;
      if (Array.isArray(units)) {
        for (const unit of units) {
          if (record) recorded.push({ ...unit, record });
          else wanted.push({ ...unit, address, template });
        }
      } else if (record) {
        job.warnings.push(
          `${quoted(record.code)} no longer fits ${placeOf(address)}, so it was not taken out.`,
        );
      } else {
        const summary = `${quoted(piece.text)} can't stand in ${placeOf(address)}.`;
        throw editFailed(job.file, summary, {
          at: { text: source.text, offset: node.start },
          details: [units.message],
          hint: `Change ${template ?? 'the template'} to give code that fits this ${container.kind}.`,
        });
      }
    });
    const { address } = requests[0]!;
    const hidden = new Set(localNames((locate(address) as Scoped)[1]));
    return { address, container, hidden, wanted, recorded };
  });
}

export function placeOf({ target }: Address): string {
  return target === undefined ? 'the module' : `'${target}'`;
}

function requestsOf({ edits, recorded }: EditJob): Request[] {
  const wanted = edits.flatMap((edit): Request[] => {
    const each = (address: Address, pieces: readonly EditPiece[]): Request[] =>
      // An edit with no pieces still has its target checked.
      [...pieces, ...(pieces.length ? [] : [{ text: '', imports: [] }])].map(
        (piece) => ({ address, piece, template: edit.template }),
      );
    switch (edit.kind) {
      case 'addToList':
        return each({ kind: 'item', target: edit.target }, edit.items);
      case 'addMember':
        return each({ kind: 'member', target: edit.target }, edit.members);
      case 'addStatement':
        return each({ kind: 'statement' }, edit.statements);
      default:
        return [];
    }
  });
  const earlier = ofKind(recorded, 'item', 'member', 'statement').map(
    (record) => ({
      address: record,
      piece: recordedPiece(record.code, record.uses),
      record,
    }),
  );
  return [...wanted, ...earlier];
}
