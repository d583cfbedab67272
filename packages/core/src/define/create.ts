import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { provisionOf, type Context } from '../context/create-context';
import { escapeName } from '../expand/path-pattern';
import { materialize } from '../materialize';
import { BRAND } from '../template/brand';
import type { Recipe, TemplateNode } from '../template/recipe';
import { referTo } from '../template/reference';
import type { Params, Template } from '../template/template';
import { writeFiles } from '../write/write';

type Fields = Pick<
  TemplateNode,
  'recipe' | 'provisions' | 'isOnce' | 'source' | 'identities'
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

function derive(fields: Fields): TemplateNode {
  const { recipe, provisions, isOnce, source } = fields;
  const identity = {};
  const template: TemplateNode = Object.freeze({
    ...{ [BRAND]: true },
    kind: recipe.kind,
    recipe,
    provisions,
    isOnce,
    source,
    identities: [...fields.identities, identity],
    withContext: (context: Context) =>
      derive({
        ...template,
        provisions: [...provisions, provisionOf(context)],
      }),
    once: () => derive({ ...template, isOnce: true }),
    materialize: (options) => materialize(template, ownName(template), options),
    async write(path, options) {
      const { folder, name } = splitTarget(template, path);
      return writeFiles(folder, await materialize(template, name, options));
    },
    ...(recipe.kind === 'exports' && {
      ref: (key: string, params?: Params) =>
        referTo(identity, recipe.keys, key, params),
    }),
  } satisfies TemplateNode);
  return template;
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
  const isMapped = recipe.kind !== 'index' && recipe.inputs !== undefined;
  return { folder: dirname(target), name: isMapped ? name : escapeName(name) };
}
