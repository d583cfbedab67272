import { TscgenError } from '@tscgen/builders';
import { describe } from '../messages/describe';
import type { Params } from '../template/template';

type Answers = Readonly<Record<string, unknown>>;

const PARAM = /\[([\p{ID_Start}_$][\p{ID_Continue}$-]*)\]/u;

export function escapeName(name: string): string {
  return name.replace(/[[\]]/g, (mark) => (mark === '[' ? '%5B' : '%5D'));
}

/** Puts an entry's name under its folder. Either slash separates folders. */
export function joinPattern(folder: string, name: string): string {
  const segments = name.split(/[/\\]/);
  if (/^([/\\]|[a-z]:[/\\])/i.test(name) || segments.includes('..')) {
    throw leavesOutput(name);
  }
  return [folder, ...segments]
    .filter((segment) => segment !== '' && segment !== '.')
    .join('/');
}

/**
 * Reads a pattern once, and gives the function that fills it for each input.
 *
 * @param answers In a scaffold, the values for params that an input lacks.
 */
export function compilePattern(
  pattern: string,
  answers?: Answers,
): (params: Params) => string {
  // Text and the names of params alternate.
  const parts = pattern
    .split(PARAM)
    .map((part, index) =>
      index % 2 ? part : part.replace(/%(5B|5D|28|29)/gi, decodeURIComponent),
    );
  return (params) => {
    let path = parts[0]!;
    for (let index = 1; index < parts.length; index += 2) {
      const after = parts[index + 1]!;
      const value = valueOf(params, parts[index]!, answers);
      if (
        value === '' &&
        /(^|\/)$/.test(path) &&
        /^(\.|\/|$)/.test(after) &&
        !isBetweenParams(parts, index)
      ) {
        throw new TscgenError(
          'invalid-path',
          `The param '${parts[index]}' is empty, which leaves a file or folder without a name.`,
          { hint: 'Give it a value; toIdentifier() names any text.' },
        );
      }
      path += value + after;
    }
    return path;
  };
}

function isBetweenParams(parts: readonly string[], index: number): boolean {
  return parts[index + 1] === '' && index + 2 < parts.length;
}

function valueOf(params: Params, name: string, answers?: Answers): string {
  const source = answers && !Object.hasOwn(params, name) ? answers : params;
  const value: unknown = Object.hasOwn(source, name) ? source[name] : undefined;
  if (typeof value === 'string') return value;
  if (Number.isFinite(value)) return String(value);
  const wayOut = answers
    ? `Ask for '${name}' in the scaffold's (questions).ts.`
    : `Return params: { ${name}: … } for each input of withInputs().`;
  throw new TscgenError(
    'missing-param',
    value === undefined
      ? `The path needs the param '${name}', which is missing.`
      : `The param '${name}' is ${describe(value)}, but a path takes text or a number.`,
    {
      hint: `${wayOut} For literal brackets in a name, write %5B and %5D.`,
    },
  );
}

export function leavesOutput(path: string): TscgenError {
  return new TscgenError(
    'path-escape',
    `The path ${describe(path)} could lead out of the output folder.`,
    { hint: "Use a relative path with no '..' in it." },
  );
}
