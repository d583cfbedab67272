// For @tscgen/cli alone, which pins this package's exact version.
export { runInProject } from './context/project';
export type { OutputSetting, Project } from './context/project';
export { describeWarnings } from './context/warnings';
export type { Warning } from './context/warnings';
export { decodeText } from './data/decode';
export { parseData } from './data/parse-data';
export type { LinkOptions, OptionsByPath } from './link/options';
export { nearest } from './messages/nearest';
export { materializeWithEdits, withSource } from './define/create';
export { isTemplate } from './template/brand';
export { wrappedSpelling } from './template/spelling';
export { defineCopy, defineEntries } from './define/define';
export type { ExportKind, ModuleExports } from './template/recipe';
export { candidatesFor } from './paths/candidates';
export { withoutInstallPath } from './paths/label';
export { foldCase, parentOf } from './paths/output-path';
export { freeCodeOf } from './print/free-code';
export type { PrintedCode } from './print/free-code';
export { isValueEntry } from './print/value-entry';
export { errorCode } from './disk/error-code';
export { makeFolder } from './disk/make-folder';
export { removePath, removeTemporary } from './disk/remove';
export { stageFiles } from './disk/stage';
export type { FileToStage, Move } from './disk/stage';
export { renameWithRetry, replaceWithStaged } from './disk/swap';
export type {
  EditImport,
  EditPiece,
  FileEdits,
  PrintedEdit,
} from './template/printed-edit';
export {
  describeWanted,
  fitsQuestion,
  questionsIn,
} from './template/questions';
export type { Answer, AnswersByName, QuestionData } from './template/questions';
