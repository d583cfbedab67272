import path from 'node:path';
import { isTypeScript } from '../../disk/file-names';
import { exportsOf } from '../../outline/exports';
import { parseModule } from '../../outline/parse';
import { remembered } from '../../values/remember';
import { declarationsAt } from './candidates';
import { type Asking, fileOf } from './requests';
import type { Resolver } from './resolver';
import { peekText, type Sources } from './sources';

/** `absent` is a mistake, which is left for Node to report. What can't be told counts as a value. */
type Meaning = 'value' | 'type' | 'absent';

/** What an ES module exports at run time. */
interface RunTimeExports {
  /** With the module and the name that it comes from, if it is passed on. */
  readonly names: Map<string, [specifier: string, name: string] | undefined>;
  /** The specifiers of its `export *`. */
  readonly stars: string[];
  /** Whether a name that it lacks may be one of its types. */
  hasType(name: string): boolean;
}

/** Tells whether a name that a module exports is a value or only a type. */
export class ExportMeanings {
  private readonly known = new Map<string, RunTimeExports | undefined>();

  constructor(
    private readonly sources: Sources,
    private readonly resolver: Resolver,
  ) {}

  *of(
    importer: string,
    specifier: string,
    name: string,
    seen = new Set<string>(),
  ): Asking<Meaning> {
    const found = yield* this.resolver.peek(specifier, importer);
    if (!found)
      return namesDeclarations(importer, specifier) ? 'type' : 'value';
    const file = fileOf(found.url);
    const exports =
      file && remembered(this.known, file, () => this.read(file, found.format));
    if (!exports) return 'value';
    if (seen.has(`${name} ${file}`)) return 'absent';
    seen.add(`${name} ${file}`);

    if (exports.names.has(name)) {
      const origin = exports.names.get(name);
      const further = origin && (yield* this.of(file, ...origin, seen));
      return further === 'type' ? 'type' : 'value';
    }
    let meaning: Meaning = exports.hasType(name) ? 'type' : 'absent';
    for (const star of name === 'default' ? [] : exports.stars) {
      const further = yield* this.of(file, star, name, seen);
      if (further === 'value') return further;
      if (further === 'type') meaning = further;
    }
    return meaning;
  }

  /** Nothing for a file that is no ES module. */
  private read(file: string, format: unknown): RunTimeExports | undefined {
    if (this.sources.compiles(file)) {
      const { format, code } = this.sources.compiled(file);
      return format === 'module' ? exportsIn(code, file) : undefined;
    }
    if (format === 'commonjs' || !/\.m?js$/i.test(file)) return undefined;
    const exports = exportsIn(peekText(file), file);
    return exports.names.size + exports.stars.length > 0 ? exports : undefined;
  }
}

function exportsIn(code: string, file: string): RunTimeExports {
  const { staticImports, staticExports } = parseModule(
    'module.mjs',
    code,
  ).module;
  const imported = new Map<string | null, [string, string]>();
  for (const { moduleRequest, entries } of staticImports) {
    for (const { localName, importName } of entries) {
      if (String(importName.kind) === 'NamespaceObject') continue;
      imported.set(localName.value, [
        moduleRequest.value,
        importName.name ?? 'default',
      ]);
    }
  }
  const names: RunTimeExports['names'] = new Map();
  const stars: string[] = [];
  for (const entry of staticExports.flatMap(({ entries }) => entries)) {
    const { moduleRequest: from, importName, exportName, localName } = entry;
    if (from && String(exportName.kind) === 'None') stars.push(from.value);
    else {
      names.set(
        exportName.name ?? 'default',
        from && importName.name !== null
          ? [from.value, importName.name]
          : imported.get(localName.name),
      );
    }
  }
  let written: ((name: string) => boolean) | undefined;
  return {
    names,
    stars,
    hasType: (name) => (written ??= writtenExports(file))(name),
  };
}

/** JavaScript keeps its types in another file, so there any name may be one. */
function writtenExports(file: string): (name: string) => boolean {
  const text = peekText(file);
  if (!isTypeScript(file) || /\bexport\s+type\s*\*/.test(text))
    return () => true;
  const { names } = exportsOf(parseModule(file, text).program);
  return (name) => names.has(name);
}

function namesDeclarations(importer: string, specifier: string): boolean {
  const place = path.resolve(path.dirname(importer), specifier);
  return declarationsAt(place) !== undefined;
}
