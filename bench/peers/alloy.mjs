// Automatic imports and line layout; components called without JSX so that no build step is timed.
import {
  createComponent as c,
  For,
  Output,
  refkey,
  render,
  SourceDirectory,
  StatementList,
  writeOutput,
} from '@alloy-js/core';
import * as ts from '@alloy-js/typescript';
import { models, outDir } from './workload.mjs';

const member = (name, type, optional) =>
  c(ts.InterfaceMember, { name, type, optional });
const bodyOf = (m) =>
  c(StatementList, {
    get children() {
      return [
        member('id', 'string'),
        member('name', 'string', true),
        member('count', 'number'),
        member('active', 'boolean'),
        member('tags', 'string[]'),
        member('status', "'draft' | 'live' | 'gone'"),
        member('content-type', 'string'),
        member('meta', '{ created: string; version: number }'),
        member('score', 'number | null'),
        member('parent', refkey(m.parent), true),
        member('children', [refkey(m.child), '[]']),
        member('owner', refkey(m.owner)),
      ];
    },
  });
const fileOf = (m) =>
  c(ts.SourceFile, {
    path: `${m.name}.ts`,
    get children() {
      return c(ts.InterfaceDeclaration, {
        export: true,
        name: m.name,
        refkey: refkey(m.name),
        doc: m.doc,
        get children() {
          return bodyOf(m);
        },
      });
    },
  });
const tree = c(Output, {
  get children() {
    return [
      c(SourceDirectory, {
        path: 'models',
        get children() {
          return c(For, { each: models, children: fileOf });
        },
      }),
      c(ts.SourceFile, {
        path: 'index.ts',
        children: models
          .map((m) => `export * from './models/${m.name}';`)
          .join('\n'),
      }),
    ];
  },
});
await writeOutput(render(tree), outDir);
