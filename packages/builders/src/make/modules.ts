import { isIdentifierName } from '../names/identifiers';
import type {
  ExportBuilder,
  ImportBuilder,
  ModuleClauseBuilder,
  Statement,
} from '../nodes/statements';
import { checkArguments } from './arguments';
import { create, NONE, withMethods, type Methods } from './create';
import {
  expectOptions,
  expectSpecifier,
  expectText,
  isRecord,
  refuse,
  refuseArgument,
} from './expect';
import { expectName } from './names';
import { append, update } from './update';
import { value } from './value';

type Clause = ImportBuilder | ExportBuilder;

const clause: Methods<ModuleClauseBuilder> & ThisType<Clause> = {
  addNamed(this: Clause, name, options = {}) {
    const caller = 'addNamed';
    expectOptions(options, ['as', 'typeOnly'], caller);
    const outer = expectText(options.as ?? expectText(name, caller), caller);
    // The name in this file must be an identifier; the other may be any text.
    if (this.kind === 'import') expectName(outer, caller);
    else if (this.from === undefined) expectName(name, caller);
    const specifier = Object.freeze({
      name: expectText(name, caller),
      alias: outer === name ? undefined : outer,
      typeOnly: Boolean(options.typeOnly),
    });
    return append(this, 'named', [specifier]);
  },
  setNamespace(this: Clause, name) {
    expectSource(this, 'setNamespace');
    const isLegal = this.kind === 'export' ? isIdentifierName : undefined;
    const namespace = expectName(name, 'setNamespace', isLegal);
    return update(this, { namespace });
  },
  markTypeOnly(this: Clause) {
    return update(this, { typeOnly: true });
  },
  setAttributes(this: Clause, attributes) {
    const caller = 'setAttributes';
    expectSource(this, caller);
    if (!isRecord(attributes)) refuseArgument(caller, 'an object', attributes);
    for (const text of Object.values(attributes)) expectText(text, caller);
    return update(this, { attributes: Object.freeze({ ...attributes }) });
  },
};

function expectSource(node: Clause, caller: string): void {
  if (node.from !== undefined) return;
  refuse(
    `${caller}() needs a module to export from.`,
    "Name it first, as in exportBuilder('./models').",
  );
}

const EMPTY_CLAUSE = {
  typeOnly: false,
  namespace: undefined,
  named: NONE,
  attributes: undefined,
};

const createImport = withMethods<ImportBuilder>({
  ...clause,
  setDefault(name) {
    return update(this, { defaultName: expectName(name, 'setDefault') });
  },
});

/**
 * An import written by hand. References and externals bring their own.
 *
 * @example importBuilder('node:path').addNamed('join')
 */
export function importBuilder(from: string): ImportBuilder {
  checkArguments('importBuilder', arguments, 1);
  return createImport({
    kind: 'import',
    from: expectSpecifier(from, 'importBuilder'),
    defaultName: undefined,
    ...EMPTY_CLAUSE,
  });
}

const createExport = withMethods<ExportBuilder>({
  ...clause,
  markAll() {
    expectSource(this, 'markAll');
    return update(this, { all: true });
  },
});

/**
 * Exports names of this file, or of the module `from`.
 *
 * @example exportBuilder('./models').markAll()
 */
export function exportBuilder(from?: string): ExportBuilder {
  checkArguments('exportBuilder', arguments, 1);
  return createExport({
    kind: 'export',
    from: from === undefined ? from : expectSpecifier(from, 'exportBuilder'),
    all: false,
    ...EMPTY_CLAUSE,
  });
}

/** `export default` of an expression, or of data. */
export function exportDefault(data: unknown): Statement {
  checkArguments('exportDefault', arguments, 1);
  return create({ kind: 'exportDefault', value: value(data) });
}
