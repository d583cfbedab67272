import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// These tests run last and long, so they take a second core.
export default mergeConfig(base, { test: { maxWorkers: 2 } });
