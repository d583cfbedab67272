import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { Environment } from '../environments.js';

export default register('settings').generateExports(() => ({
  exports: {
    settings: t
      .variableBuilder('settings')
      .markExport()
      .setAssignment(t.asConst(t.value(Environment.getContextValue()))),
  },
}));
