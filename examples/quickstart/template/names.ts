// A plain name makes one file: out/names.ts.
import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { models } from './(data).js';

const names = Object.keys(models);

export default register('ModelName', 'modelNames').generateExports(() => ({
  exports: {
    ModelName: t
      .typeAliasBuilder('ModelName')
      .markExport()
      .addUnion(...names.map((name) => t.stringType(name))),
    modelNames: t
      .variableBuilder('modelNames')
      .markExport()
      .setAssignment(t.asConst(t.value(names))),
  },
}));
