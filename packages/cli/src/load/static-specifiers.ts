import path from 'node:path';
import type { Node, ParseResult } from 'oxc-parser';
import { realPath } from '../disk/follow-links';
import { filesAt } from './hooks/candidates';

interface Span {
  readonly start: number;
  readonly end: number;
}

/** `text` without the `.static` in each specifier that names one of `staticFiles`. */
export function dropStaticMarks(
  file: string,
  text: string,
  { program, comments }: ParseResult,
  staticFiles: ReadonlySet<string>,
): string {
  const references = comments.flatMap(({ start, end }): Span | [] => {
    const comment = text.slice(start, end);
    const [, before, quoted] =
      /^(\/\/\/\s*<reference\s+path\s*=\s*)(".*?"|'.*?')/.exec(comment) ?? [];
    if (before === undefined || quoted === undefined) return [];
    const at = start + before.length;
    return { start: at, end: at + quoted.length };
  });
  const specifiers = specifiersIn(program).filter(({ start }) =>
    /^["'`]\.\.?\//.test(text.slice(start, start + 4)),
  );
  return [...references, ...specifiers]
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end }) => {
      const specifier = text.slice(start + 1, end - 1);
      const place = path.resolve(
        path.dirname(file),
        specifier.replace(/\?.*/, ''),
      );
      const mark = /\.static(?=(\.[^/]*|\?.*)?$)/i.exec(specifier);
      if (
        !mark ||
        !sourcesAt(place).some((f) => staticFiles.has(realPath(f)))
      ) {
        return result;
      }
      const at = start + 1 + mark.index;
      return result.slice(0, at) + result.slice(at + mark[0].length);
    }, text);
}

function sourcesAt(place: string): string[] {
  const declarations = place.replace(/(\.([cm]?)js)?$/, '.d.$2ts');
  return [place, declarations, `${place}.jsx`, ...filesAt(place)];
}

function specifiersIn(value: unknown, found: Span[] = []): Span[] {
  if (typeof value !== 'object' || value === null) return found;
  const specifier = specifierOf(value as Node);
  if (specifier) found.push(specifier);
  for (const child of Object.values(value)) specifiersIn(child, found);
  return found;
}

function specifierOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'TSImportType':
      return node.source;
    case 'TSExternalModuleReference':
      return node.expression;
    case 'TSModuleDeclaration':
      return node.id;
    case 'CallExpression':
    case 'NewExpression': {
      const { callee } = node;
      const name =
        callee.type === 'MemberExpression' ? callee.property : callee;
      const takesSpecifier =
        name.type === 'Identifier' &&
        (name === callee
          ? name.name === 'require' || name.name === 'URL'
          : name.name === 'resolve' && isResolver(callee));
      return takesSpecifier ? node.arguments[0] : undefined;
    }
    default:
      return undefined;
  }
}

/** `require.resolve` and `import.meta.resolve`, but not `Promise.resolve`. */
function isResolver(callee: Node): boolean {
  if (callee.type !== 'MemberExpression') return false;
  const { object } = callee;
  return (
    object.type === 'MetaProperty' ||
    (object.type === 'Identifier' && object.name === 'require')
  );
}
