import { Tpl } from '@tscgen/cli';
import { defineDir } from '@tscgen/core';
import { readOptions } from '../(options)/read-options.js';

export default defineDir(() => {
  const { dates, int64 } = readOptions();
  return dates || int64 ? Tpl.fromFolder(import.meta, '../(convert)') : null;
});
