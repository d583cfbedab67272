import { contextClass, type ContextClass } from './create-context';
import {
  builtIn,
  currentFrame,
  extendFrame,
  runInFrame,
  valuesIn,
  type ContextFrame,
} from './store';

/** What the command knows of a run. */
export interface Project {
  /** The config's folder: where relative paths start. */
  readonly root: string;
  readonly vars?: Readonly<Record<string, unknown>>;
  /** Told of each data file before it is read, so that watch mode can follow it. */
  readonly onRead?: (file: string) => void;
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
