import { defineFile } from '@tscgen/core';
import { Environment } from '../environments.js';

export default defineFile(() => {
  const { name, host, replicas } = Environment.getContextValue();
  return {
    database: { host: `db.${host}`, name: `app_${name}` },
    pool: { size: replicas * 5 },
  };
});
