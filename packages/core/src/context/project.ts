import { contextClass, type ContextClass } from './create-context';
import {
  builtIn,
  currentFrame,
  extendFrame,
  runInFrame,
  valuesIn,
  type ContextFrame,
} from './store';
import type { Warning } from './warnings';

/** What is known of the place where the output is compiled. Core itself reads no tsconfig. */
export interface OutputSetting {
  /** Absolute. Files that a person wrote may lie there. */
  readonly folder: string;
  /** Set where the compiler takes a file with no import or export for a module, as under `nodenext`. */
  readonly isEveryFileModule?: boolean | undefined;
  /** Set where the compiler follows Node's own rules for modules, as under `nodenext`. */
  readonly isForNode?: boolean | undefined;
  /** Whether a `.ts` file runs as an ES module or as CommonJS; unset if that is not known. */
  readonly isEsm?: boolean | undefined;
}

/** What the command knows of a run. */
export interface Project {
  /** The config's folder: where relative paths start. */
  readonly root: string;
  readonly vars?: Readonly<Record<string, unknown>>;
  /** In a scaffold, the answers. They fill each `[param]` of a path that no input fills. */
  readonly params?: Readonly<Record<string, unknown>>;
  readonly output?: OutputSetting;
  /** Told of each data file before it is read, so that watch mode can follow it. */
  readonly onRead?: (file: string) => void;
  readonly onWarning?: (warning: Warning) => void;
}

const PROJECT = builtIn('project');
const VARS = builtIn('vars');

/** The config's `vars`, with `--set key=value` over them. Empty outside the command. */
export const Vars: ContextClass<Readonly<Record<string, unknown>>> =
  contextClass(VARS, () => ({}));

export function runInProject<T>(project: Project, action: () => T): T {
  const frame = extendFrame(currentFrame(), [
    { definition: PROJECT, value: project },
    { definition: VARS, value: project.vars ?? {} },
  ]);
  return runInFrame(frame, action);
}

export function projectIn(frame: ContextFrame | undefined): Project {
  return valuesIn<Project>(frame, PROJECT)[0] ?? { root: process.cwd() };
}
