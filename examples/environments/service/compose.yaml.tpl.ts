import { defineFile } from '@tscgen/core';
import { Environment } from '../environments.js';

export default defineFile(() => {
  const { name, replicas } = Environment.getContextValue();
  return {
    services: { app: { image: `example/app:${name}`, deploy: { replicas } } },
  };
});
