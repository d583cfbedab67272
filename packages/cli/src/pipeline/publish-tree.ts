import { resolve } from 'node:path';
import {
  type MaterializeOptions,
  type Template,
  TscgenError,
} from '@tscgen/core';
import {
  describeWarnings,
  runInProject,
  type Warning,
} from '@tscgen/core/internal';
import type { OutputTarget } from '../config/output-target';
import { containsPath } from '../disk/ancestors';
import { realPath } from '../disk/follow-links';
import type { Outcome } from '../handoff/actions';
import { make } from './make';
import type { PublishOptions } from './options';
import { publishFiles } from './publish';

type TreeOptions = MaterializeOptions &
  PublishOptions & { readonly verify?: boolean };

/** A whole run for a tree that a program has made: core's steps → verify → format → survey → plan → apply. */
export async function publishTree(
  template: Template,
  target: OutputTarget,
  options: TreeOptions,
): Promise<Outcome> {
  if (template.kind !== 'dir') {
    throw new TscgenError(
      'invalid-template',
      'Only a folder can be managed, and this template is not one.',
      {
        hint: "Give it a name in a folder: defineDir({ 'name.ts': template }).",
      },
    );
  }
  const { root, outDir } = target;
  const found: Warning[] = [];
  const rendered = await runInProject(
    {
      root,
      output: { folder: outDir },
      onWarning: (warning) => found.push(warning),
    },
    () => make(template, outDir, { linking: options, verify: options.verify }),
  );

  const real = realPath(outDir);
  const sources = [
    ...new Set(rendered.files.map(({ origin }) => origin.template)),
  ]
    .flatMap((label) => (label === undefined ? [] : resolve(root, label)))
    .filter((source) => containsPath(real, source));
  const guarded = [...target.guarded, ...sources];
  const warnings = describeWarnings(found, root);
  return publishFiles(
    { ...target, guarded },
    { ...rendered, warnings },
    options,
  );
}
