import { TscgenError } from '@tscgen/builders';
import { quote } from '@tscgen/builders/internal';
import type { Binding, Bindings } from './bindings';
import type { Module } from './module';
import { codeIn, draftOf } from './source-text';

/** Names each binding by an import type, as in `import('./pet').Pet`, which leaves a script a script. */
export function nameInline(
  module: Module,
  bindings: Bindings,
  imported: readonly Binding[],
): void {
  const foreign = new Set(imported);
  let code = codeIn(
    draftOf(module.outlines, (node) =>
      foreign.has(bindings.get(node)!) ? '$import$' : '_',
    ),
  );
  // A type parameter may extend an import type, so those go first, innermost outwards.
  code = code.replaceAll('=>', '');
  for (let before = ''; before !== code;) {
    before = code;
    code = code.replace(/<[^<>]*>/g, '');
  }
  if (
    /\b(?:interface|class)\s+[\p{ID_Continue}$]+\s[^{;]*\$import\$|[{;,\n]\s*\[\$import\$[\w.]*\]\??[:(]/u.test(
      code,
    )
  ) {
    throw new TscgenError(
      'invalid-template',
      `${module.job.path} declares globals, so it can have no import, but it needs one for a base type or a computed key.`,
      {
        hint: 'Put the declarations in `declare global { … }`, or give the base type a name with a type alias, and extend that.',
      },
    );
  }
  for (const binding of imported) {
    const { specifier, exportedAs } = binding;
    binding.local = `import(${quote(specifier)})${exportedAs === '*' ? '' : `.${exportedAs}`}`;
  }
}
