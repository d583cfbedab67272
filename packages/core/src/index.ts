export { isTscgenError, TscgenError } from '@tscgen/builders';
export { createContext } from './context/create-context';
export type { Context, ContextClass } from './context/create-context';
export { Vars } from './context/project';
export { warn } from './context/warn';
export { parseData } from './data/parse-content';
export { inputPath, readBytes, readData, readText } from './data/read-data';
export { writtenText } from './data/written-text';
export { commented, documents } from './print/annotations';
export { PrinterContext } from './print/printer-context';
export type { Printer } from './print/printer-context';
export { deferInCycle } from './define/defer-in-cycle';
export { defineDir, defineFile, defineIndex } from './define/define';
export type { DirEntries, FileOptions, IndexOptions } from './define/define';
export { defineEdit, edit } from './define/edit';
export type { Edits } from './define/edit';
export type { Edit } from './template/edit';
export { withInputs } from './define/inputs';
export type { FileInputs, Input, Inputs, Mapped } from './define/inputs';
export { defineQuestions } from './define/questions';
export type { Question, Questions } from './define/questions';
export { register } from './define/register';
export type {
  ExportsResult,
  ExportsTemplate,
  ExportValue,
  MappedRegistration,
  Registration,
} from './define/register';
export { getStaticReference, staticRef } from './define/static-reference';
export type {
  StaticExport,
  StaticFile,
  StaticReference,
} from './define/static-reference';
export type { StaticImport } from './template/reference';
export type {
  FileContent,
  MaterializeOptions,
  Origin,
  OutputFile,
  Params,
  Template,
  WriteResult,
} from './template/template';
