export { isTscgenError, TscgenError } from '@tscgen/builders';
export { createContext } from './context/create-context';
export type { Context, ContextClass } from './context/create-context';
export { Vars } from './context/project';
export { readData } from './data/read-data';
export { PrinterContext } from './print/printer-context';
export type { Printer } from './print/printer-context';
export { defineDir, defineFile, defineIndex } from './template/define';
export type { DirEntries, FileOptions, IndexOptions } from './template/define';
export { withInputs } from './template/inputs';
export type { FileInputs, Input, Inputs } from './template/inputs';
export { register } from './template/register';
export type {
  ExportsResult,
  ExportsTemplate,
  ExportValue,
  MappedRegistration,
  Registration,
} from './template/register';
export { getStaticReference } from './template/static-reference';
export type {
  StaticExport,
  StaticFile,
  StaticImport,
  StaticReference,
} from './template/static-reference';
export type {
  FileContent,
  MaterializeOptions,
  Origin,
  OutputFile,
  Params,
  Template,
  WriteResult,
} from './template/template';
