export { openapi } from './openapi';
export type { OpenApiOptions } from '../template/(options)/options.js';
