// What oxc's transformer can't do. swc takes half a second to load, so it serves
// only the files that need it. Its WebAssembly build needs no install script.
import type remapping from '@jridgewell/remapping';
import type * as Swc from '@swc/wasm';
import { createRequire } from 'node:module';
import type { SourceMap } from 'oxc-transform';
import type { FileSettings } from '../../config/load-settings';
import { parseModule } from '../../outline/parse';
import {
  childOf,
  childrenOf,
  eachChild,
  type SyntaxNode,
  withoutExport,
} from '../../outline/syntax';
import { syntaxError } from './syntax-error';

/** Code, and the map from it to the user's text. */
export interface Mapped {
  readonly code: string;
  readonly map: SourceMap;
}

/** oxc leaves `using` for a Node that runs it. */
const USING = { explicitResourceManagement: true };

const library = (name: string): unknown => createRequire(import.meta.url)(name);

/** Whether JavaScript has a decorator or an `accessor` field, neither of which Node runs. */
export function hasStandardDecorators(code: string): boolean {
  const mayHave =
    /(^\s*|(export|default|return|[=(,:>]) ?)@[\p{L}_$(]|^\s*(static )?accessor /mu;
  if (!mayHave.test(code)) return false;
  const { program } = parseModule('module.js', code);
  return someNode(program, ({ type }) =>
    /^(Decorator|AccessorProperty)$/.test(type),
  );
}

/** oxc loses track of a namespace's `export let`, and of what another block of the same namespace exports. */
export function hasHardNamespace(file: string, text: string): boolean {
  const opening =
    /^[ \t]*(export\s+)?(namespace|module)\s+[\p{L}_$][^\s{]*\s*\{/mu;
  if (!opening.test(text)) return false;
  const seen = new Set<string>();
  return someNode(parseModule(file, text).program, (node) => {
    if (node.type !== 'TSModuleDeclaration' || node.declare) return false;
    const { start, end } = childOf(node, 'id')!;
    const names = text.slice(start, end).split('.');
    if (seen.has(names[0]!)) return true;
    for (const name of names) seen.add(name);
    return childrenOf(childOf(node, 'body'), 'body').some(
      (statement) =>
        statement.type === 'ExportNamedDeclaration' &&
        /^(let|var)$/.test(String(withoutExport(statement).kind)),
    );
  });
}

export function lowerDecorators(file: string, input: Mapped): Mapped {
  return mapThrough(
    swc(file, input.code, {
      parser: {
        syntax: 'ecmascript',
        decorators: true,
        decoratorsBeforeExport: true,
        autoAccessors: true,
        ...USING,
      },
      transform: { decoratorVersion: '2023-11' },
    }),
    input,
  );
}

/** Takes out the types too. JSX, imports and standard decorators are left as they are. */
export function lowerNamespaces(
  file: string,
  text: string,
  settings: FileSettings,
): Mapped {
  return swc(
    file,
    text,
    {
      parser: { syntax: 'typescript', tsx: /x$/i.test(file), decorators: true },
      transform: {
        react: {
          runtime: 'preserve',
          pragma: settings.jsx.factory,
          pragmaFrag: settings.jsx.fragmentFactory,
        },
        legacyDecorator: settings.legacyDecorators,
        decoratorVersion: settings.legacyDecorators ? undefined : '2023-11',
        useDefineForClassFields: !settings.assignFields,
      },
    },
    { type: 'nodenext' },
  );
}

export function toCommonJs(file: string, input: Mapped): Mapped {
  const module = { type: 'commonjs', ignoreDynamic: true } as const;
  return mapThrough(
    swc(
      file,
      input.code,
      { parser: { syntax: 'ecmascript', ...USING } },
      module,
    ),
    input,
  );
}

/** `later` was made from the code of `earlier`. */
export function mapThrough(later: Mapped, earlier: Mapped): Mapped {
  const compose = library('@jridgewell/remapping') as typeof remapping;
  const maps = [later.map, earlier.map].map((map) => JSON.stringify(map));
  return {
    code: later.code,
    map: { ...compose(maps, () => null) } as SourceMap,
  };
}

/** `jsc` is loosely typed, as swc's declarations lag behind its options. */
function swc(
  file: string,
  code: string,
  jsc: object,
  module?: Swc.ModuleConfig,
): Mapped {
  const { transformSync } = library('@swc/wasm') as typeof Swc;
  try {
    const result = transformSync(code, {
      swcrc: false,
      sourceMaps: true,
      inputSourceMap: false,
      jsc: { target: 'esnext', ...jsc } as object,
      module,
    });
    return { code: result.code, map: JSON.parse(result.map!) };
  } catch (report) {
    // It throws the text of a report, whose first line gives the cause.
    const cause = /^\W*(?:x )?(.*)/.exec(String(report))![1]!;
    throw syntaxError(cause, file);
  }
}

function someNode(root: object, test: (node: SyntaxNode) => boolean): boolean {
  const nodes = [root as SyntaxNode];
  for (const node of nodes) {
    if (test(node)) return true;
    eachChild(node, (child) => nodes.push(child));
  }
  return false;
}
