import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// These are the longest tests of all packages, so they take a second core.
export default mergeConfig(base, { test: { maxWorkers: 2 } });
