import { isTscgenError, TscgenError, type OutputFile } from '@tscgen/core';
import {
  freeCodeOf,
  type FileEdits,
  type PrintedCode,
  type PrintedEdit,
} from '@tscgen/core/internal';
import type { OxcError, ParseResult } from 'oxc-parser';
import { parseModule } from '../outline/parse';
import { invalidSyntax } from './errors';
import { checkMemberFit } from './member-fit';
import { aroundRegion, piecesOf, type Surrounding } from './surroundings';
import { checkAbsentValues, checkTree, SCRIPT } from './verify';

/** A piece of free code, parsed with some text around it. */
interface Trial {
  readonly free: PrintedCode;
  readonly parsed: ParseResult;
  readonly error: OxcError | undefined;
  /** How far into the piece the parser came. */
  readonly reach: number;
}

/**
 * Checks the free code in edits as `verify` checks that in files.
 *
 * @param textOf Gives the text of an edited file, if it exists. Only that shows
 * whether a region lies in code or in JSX, and whether a target is a class.
 */
export function verifyEdits(
  files: readonly FileEdits[],
  textOf: (path: string) => string | undefined,
): void {
  for (const { path, edits } of files) {
    if (!SCRIPT.test(path)) continue;
    for (const edit of edits) {
      checkMemberFit(path, edit, textOf);
      try {
        verifyEdit(path, edit, textOf);
      } catch (error) {
        throw isTscgenError(error) ? withoutPosition(error, path) : error;
      }
    }
  }
}

function verifyEdit(
  path: string,
  edit: PrintedEdit,
  textOf: (path: string) => string | undefined,
): void {
  const { template } = edit;
  const origin = template === undefined ? {} : { template };
  const file: OutputFile = { path, content: '', origin };
  const { pieces, surroundings } = piecesOf(edit);
  for (const piece of pieces) {
    const free = freeCodeOf(piece);
    if (!free) continue;
    const real =
      edit.kind === 'region'
        ? soundSurrounding(path, textOf(path), edit.name)
        : undefined;
    const trial = bestTrial(path, free, real ? [real] : surroundings);
    if (trial.error) throw invalidSyntax(file, trial.free, trial.error);
    checkTree(file, trial.free, trial.parsed);
    checkAbsentValues(file, trial.free, trial.parsed);
  }
}

/** A file that doesn't parse as it is can't show whether a piece is at fault. */
function soundSurrounding(
  path: string,
  text: string | undefined,
  name: string,
): Surrounding | undefined {
  if (text === undefined || parseSyntax(path, text).error) return undefined;
  return aroundRegion(path, text, name);
}

/** The first surrounding in which the piece parses, or else the one in which it fails last. */
function bestTrial(
  path: string,
  piece: PrintedCode,
  surroundings: readonly Surrounding[],
): Trial {
  const failed: Trial[] = [];
  for (const [before, after] of surroundings) {
    const text = before + piece.text + after;
    const { parsed, error } = parseSyntax(path, text);
    const traces = piece.traces.map(({ at, trace }) => ({
      at: at + before.length,
      trace,
    }));
    const reach = (error?.labels.at(-1)?.start ?? 0) - before.length;
    const trial = { free: { ...piece, text, traces }, parsed, error, reach };
    if (!error) return trial;
    failed.push(trial);
  }
  return failed.reduce((best, next) => (next.reach > best.reach ? next : best));
}

/** Scopes are not checked, as a piece may use names and private fields of the file. */
function parseSyntax(
  path: string,
  text: string,
): Pick<Trial, 'parsed' | 'error'> {
  const parsed = parseModule(path, text, { astType: 'ts' });
  const error = parsed.errors.find(
    ({ severity }) => String(severity) === 'Error',
  );
  return { parsed, error };
}

/** The line in a trial is not the line that the piece will have in its file. */
function withoutPosition(error: TscgenError, path: string): TscgenError {
  const details = [`→ an edit of ${path}`, ...error.details.slice(1)];
  return new TscgenError(error.code, error.summary, { ...error, details });
}
