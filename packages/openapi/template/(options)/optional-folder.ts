import { Tpl } from '@tscgen/cli';
import { defineDir, type Template } from '@tscgen/core';
import { readOptions } from './read-options.js';

/** The templates of `(zod)/` and its like. They are not even loaded while the option is off. */
export function optionalFolder(option: 'zod' | 'query' | 'mocks'): Template {
  return defineDir(() =>
    readOptions()[option]
      ? Tpl.fromFolder(import.meta, `../(${option})`)
      : null,
  );
}
