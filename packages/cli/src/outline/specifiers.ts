import type { Node, ParseResult, Program } from 'oxc-parser';

/** A relative path in a module's text. `start` and `end` leave out its quotes. */
export interface Specifier {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A path for `new URL` or `/// <reference>`, to which nothing adds an extension. */
  readonly isExact: boolean;
  /** It stands in `import` or `export` syntax, and is not the argument of a function such as `require`. */
  readonly isImport: boolean;
}

/** A quick test that spares the parser. */
export function mayHaveSpecifiers(text: string): boolean {
  return /["'`]\.\.?[/"'`]|<reference\s/.test(text);
}

/** Every relative path by which a module names another file, in order. */
export function findSpecifiers(
  text: string,
  { program, comments }: ParseResult,
): Specifier[] {
  const found: Specifier[] = [];
  const add = (start: number, end: number, holder?: Node['type']): void => {
    const isExact = holder === undefined || holder === 'NewExpression';
    const isImport = !isExact && holder !== 'CallExpression';
    found.push({ text: text.slice(start, end), start, end, isExact, isImport });
  };
  for (const { start, end } of comments) {
    const [, before, quoted] =
      /^(\/\/\/\s*<reference\s+path\s*=\s*)(".*?"|'.*?')/.exec(
        text.slice(start, end),
      ) ?? [];
    if (before === undefined || quoted === undefined) continue;
    const at = start + before.length;
    add(at + 1, at + quoted.length - 1);
  }
  forEachNode(program, (node) => {
    const source = specifierOf(node);
    if (
      source &&
      /^["'`]\.\.?[/"'`]/.test(text.slice(source.start, source.end))
    ) {
      add(source.start + 1, source.end - 1, node.type);
    }
  });
  return found.sort((a, b) => a.start - b.start);
}

/** `text` with what `rewrite` gives in the place of each specifier. */
export function rewriteSpecifiers(
  text: string,
  specifiers: readonly Specifier[],
  rewrite: (specifier: Specifier) => string,
): string {
  let result = '';
  let done = 0;
  for (const specifier of specifiers) {
    // One that lies inside another, as in `./${require('./a')}`, is left to that one.
    if (specifier.start < done) continue;
    const rewritten = rewrite(specifier);
    if (rewritten === specifier.text) continue;
    result += text.slice(done, specifier.start) + rewritten;
    done = specifier.end;
  }
  return result + text.slice(done);
}

/** The offset of the quote at which a module first asks for `specifier`, be it a path or a package. */
export function offsetOfSpecifier(
  program: Program,
  specifier: string,
): number | undefined {
  let offset: number | undefined;
  forEachNode(program, (node) => {
    // What `createRequire` returns may go by any name.
    const source =
      node.type === 'CallExpression' ? node.arguments[0] : specifierOf(node);
    if (source && textOf(source) === specifier) offset ??= source.start;
  });
  return offset;
}

function forEachNode(value: unknown, visit: (node: Node) => void): void {
  if (typeof value !== 'object' || value === null) return;
  visit(value as Node);
  for (const child of Object.values(value)) forEachNode(child, visit);
}

function textOf(node: Node): unknown {
  if (node.type === 'Literal') return node.value;
  const isPlain = node.type === 'TemplateLiteral' && node.quasis.length === 1;
  return isPlain ? node.quasis[0]!.value.cooked : undefined;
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
