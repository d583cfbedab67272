import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { provisionOf, type Context } from '../context/create-context';
import { escapeName } from '../expand/path-pattern';
import type { OptionsByPath } from '../link/options';
import { materialize, materializeAll, type Materialized } from '../materialize';
import { ownArguments } from '../messages/arguments';
import { BRAND } from '../template/brand';
import { lastObject } from '../template/last-object';
import type { Recipe, TemplateNode } from '../template/recipe';
import { refMethod } from '../template/reference';
import type { MaterializeOptions, Template } from '../template/template';
import { writeFiles } from '../write/write';
import { inputsMethod } from './request-inputs';

const OPTIONS = "{ importExtension: 'js' }";

type Fields = Pick<
  TemplateNode,
  'recipe' | 'provisions' | 'isOnce' | 'isEditable' | 'source' | 'identities'
>;

export function createTemplate(
  recipe: Recipe,
  identities: readonly object[] = [],
): TemplateNode {
  return derive({
    recipe,
    provisions: [],
    isOnce: false,
    source: undefined,
    identities,
  });
}

/** Records the file that a template came from, unless it already has one. */
export function withSource(template: Template, file: string): Template {
  const node = template as TemplateNode;
  return node.source === undefined ? derive({ ...node, source: file }) : node;
}

/** As a template's `materialize()`, but it also takes edits, and gives them beside the files. */
export function materializeWithEdits(
  template: Template,
  options?: MaterializeOptions | OptionsByPath,
): Promise<Materialized> {
  const node = template as TemplateNode;
  return materializeAll(node, ownName(node), options);
}

function derive(fields: Fields): TemplateNode {
  const { recipe, provisions, isOnce, isEditable, source } = fields;
  const identity = {};
  const list = 'inputs' in recipe ? recipe.inputs : undefined;
  const template: TemplateNode = Object.freeze({
    ...{ [BRAND]: true },
    kind: recipe.kind === 'edit' ? 'file' : recipe.kind,
    recipe,
    provisions,
    isOnce,
    isEditable,
    source,
    identities: [...fields.identities, identity],
    withContext(...given: Context[]) {
      const added = ownArguments('withContext', given).map(provisionOf);
      return derive({ ...template, provisions: [...provisions, ...added] });
    },
    once() {
      checkArguments(
        'once',
        arguments,
        0,
        'Call it only for files that are written once.',
      );
      return derive({ ...template, isOnce: true });
    },
    editable() {
      checkArguments(
        'editable',
        arguments,
        0,
        'Call it only for files that people may edit.',
      );
      return derive({ ...template, isEditable: true });
    },
    async materialize() {
      const options = lastObject<MaterializeOptions>(
        'materialize',
        arguments,
        0,
        OPTIONS,
      );
      return materialize(template, ownName(template), options);
    },
    async write(path: string | URL) {
      if (arguments.length === 2 && typeof arguments[1] === 'string')
        throw secondPath();
      const options = lastObject<MaterializeOptions>(
        'write',
        arguments,
        1,
        OPTIONS,
      );
      const { folder, name } = splitTarget(template, path);
      return writeFiles(
        folder,
        await materialize(template, name, options, { folder }),
      );
    },
    ...((recipe.kind === 'exports' || list) && {
      inputs: inputsMethod({ identity, list, provisions }),
    }),
    ...(recipe.kind === 'exports' && { ref: refMethod(identity, recipe.keys) }),
  } satisfies TemplateNode);
  return template;
}

/** tpl-dot-ts takes the folder that the path starts from. */
function secondPath(): TscgenError {
  return new TscgenError('invalid-argument', 'write() takes one path.', {
    hint: `Write write(join(folder, path)), or write(new URL(path, import.meta.url)). Its second argument is an object, such as ${OPTIONS}.`,
  });
}

/** A file outside any folder is named after its source. With no source, its name is empty. */
function ownName({ kind, source }: TemplateNode): string {
  if (kind === 'dir' || source === undefined) return '';
  return basename(source).replace(/\.tpl\.[cm]?[jt]sx?$|\.static(?=\.)/i, '');
}

function splitTarget(
  { recipe }: TemplateNode,
  path: string | URL,
): { folder: string; name: string } {
  const target = typeof path === 'string' ? resolve(path) : fileURLToPath(path);
  if (recipe.kind === 'dir') return { folder: target, name: '' };
  const name = basename(target);
  const isMapped = 'inputs' in recipe && recipe.inputs !== undefined;
  return { folder: dirname(target), name: isMapped ? name : escapeName(name) };
}
