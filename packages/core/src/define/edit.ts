import type {
  Body,
  ClassBuilder,
  ClassMember,
  Entry,
  EnumBuilder,
  Expression,
  InterfaceBuilder,
  Omittable,
  Spread,
  Statement,
  TypeNode,
} from '@tscgen/builders';
import {
  checkArguments,
  memberParts,
  presentParts,
} from '@tscgen/builders/internal';
import { toPlainData } from '../print/plain-data';
import { EDIT_BRAND, type Edit, type EditData } from '../template/edit';
import type { Awaitable, Template } from '../template/template';
import { createTemplate } from './create';
import {
  expectKeys,
  expectRegionName,
  expectTarget,
  itemParts,
  regionContent,
  statementPart,
  withoutEmpty,
} from './edit-arguments';
import { expectFunction } from './inputs';

/** Edits in the order that they are made. `false`, `null` and `undefined` are left out. */
export type Edits = readonly Omittable<Edit>[];

/**
 * Changes the hand-written file at this template's path, which stays its author's.
 * The `tscgen` command and `writeManaged()` carry the edits out.
 *
 * @example
 * defineEdit([edit.addToList('routes', { path: '/', page: home.ref('Page') })]);
 */
export function defineEdit(edits: Edits | (() => Awaitable<Edits>)): Template {
  checkArguments('defineEdit', arguments, 1, 'Put all the edits in one list.');
  return createTemplate({
    kind: 'edit',
    edits: typeof edits === 'function' ? edits : () => edits,
  });
}

/** The changes that `defineEdit()` can make. A reference in one brings its import along. */
export const edit: {
  /**
   * Adds expressions or data to an array. The target is a declaration's name, and
   * then keys, as in `'default.plugins'`. A string becomes a string literal.
   */
  addToList(target: string, ...items: unknown[]): Edit;
  /**
   * Adds to an interface, a class, an enum or an object. A builder of a whole body,
   * such as `enumBuilder()`, stands for its members.
   */
  addMember(
    target: string,
    ...members: Omittable<
      | Body
      | ClassMember
      | Entry
      | Spread
      | Readonly<Record<string, unknown>>
      | InterfaceBuilder
      | ClassBuilder
      | EnumBuilder
      | TypeNode
      | Expression
    >[]
  ): Edit;
  /** Adds declarations, imports, re-exports or code to the module. */
  addStatement(...statements: Omittable<Statement | Expression>[]): Edit;
  /** Sets one value in JSON, JSONC or YAML, and makes any parents that it lacks. */
  setKey(keys: readonly (string | number)[], value: unknown): Edit;
  /** Fills the lines between the comments `tscgen:begin NAME` and `tscgen:end NAME`. */
  region(
    name: string,
    content:
      | string
      | Statement
      | Expression
      | readonly Omittable<string>[]
      | readonly Omittable<Statement | Expression>[],
  ): Edit;
  /** Changes the text in any way. Given its own result, `change` must return that as it is. */
  text(change: (text: string) => string): Edit;
} = {
  addToList: (target, ...items) =>
    branded({
      kind: 'addToList',
      target: expectTarget('addToList', target),
      parts: withoutEmpty(itemParts(items)),
    }),
  addMember: (target, ...members) =>
    branded({
      kind: 'addMember',
      target: expectTarget('addMember', target),
      parts: withoutEmpty(
        presentParts(members).flatMap((member) =>
          memberParts(member, 'edit.addMember'),
        ),
      ),
    }),
  addStatement: (...statements) =>
    branded({
      kind: 'addStatement',
      parts: withoutEmpty(presentParts(statements).map(statementPart)),
    }),
  setKey(keys, value) {
    checkArguments('edit.setKey', arguments, 2, 'Put the keys in one list.');
    return branded({
      kind: 'setKey',
      keys: expectKeys(keys),
      value: toPlainData(value, 'JSON'),
    });
  },
  region(name, content) {
    checkArguments('edit.region', arguments, 2, 'Put the content in one list.');
    return branded({
      kind: 'region',
      name: expectRegionName(name),
      content: regionContent(content),
    });
  },
  text(change) {
    checkArguments('edit.text', arguments, 1);
    expectFunction('edit.text', change);
    return branded({ kind: 'text', change });
  },
};

function branded(data: EditData): Edit {
  return Object.freeze({ ...data, [EDIT_BRAND]: true });
}
