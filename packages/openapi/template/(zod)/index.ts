import { defineIndex } from '@tscgen/core';

export default defineIndex({ filter: (path) => !path.startsWith('runtime/') });
