export { isTscgenError, TscgenError } from '@tscgen/core';
export { Tpl } from './tpl';
export { generate } from './generate';
export type { GenerateOptions } from './generate';
export { writeManaged } from './write-managed';
export type { WriteManagedOptions } from './write-managed';
export type {
  Action,
  ConflictReason,
  Plan,
  PlannedFile,
  TypeProblem,
} from '../handoff/plan';
