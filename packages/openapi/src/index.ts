export { openapi } from './openapi';
export type {
  OpenApiOptions,
  OperationInfo,
  SchemaInfo,
} from '../template/(options)/options.js';
