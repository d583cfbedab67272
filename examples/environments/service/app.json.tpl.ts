import { defineFile } from '@tscgen/core';
import { Environment } from '../environments.js';

export default defineFile(() => {
  const { host, debug } = Environment.getContextValue();
  return { url: `https://${host}`, logLevel: debug ? 'debug' : 'warn' };
});
