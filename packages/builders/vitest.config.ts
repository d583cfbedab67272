import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

// The tests share no state, and so each worker loads the compiler only once.
export default mergeConfig(base, { test: { isolate: false } });
