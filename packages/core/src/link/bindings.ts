import { TscgenError } from '@tscgen/builders';
import type {
  ExternalNode,
  ReferenceNode,
  Use,
} from '@tscgen/builders/internal';
import type { LinkContext } from './link-context';
import type { Module, ScannedStatement } from './module';
import { resolveReference, type ResolvedReference } from './resolve';
import { compareSpecifiers, compareText } from './specifier';

/** One declaration that a file needs a name for, with every use of it there. */
export interface Binding extends ResolvedReference {
  /** Empty when the declaration is in this file. */
  specifier: string;
  /** Whether an import of it may be left to run. */
  isValue: boolean;
  readonly uses: Use[];
  /** The statements that read it while the file loads. */
  readers: Set<ScannedStatement> | undefined;
  isUsedAsValue: boolean;
  isListed: boolean;
  /** Set if its value is only declared: the error for any read of it. */
  ifRead: TscgenError | undefined;
  /** The name that it prints as; `name` is the one it wants. */
  local: string;
}

export type Bindings = Map<ReferenceNode | ExternalNode, Binding>;

/** Resolves each reference in a file. References to one declaration share a binding. */
export function bindReferences(
  module: Module,
  units: readonly ScannedStatement[],
  { catalogue, specifiers, optionsOf }: LinkContext,
): { bindings: Bindings; sorted: Binding[] } {
  const bindings: Bindings = new Map();
  const shared = new Map<string, Binding>();

  const bindingOf = (node: ReferenceNode | ExternalNode): Binding => {
    let binding = bindings.get(node);
    if (binding) return binding;
    const { home, name, exportedAs, isValue } = resolveReference(
      node,
      module,
      catalogue,
    );
    const specifier =
      home === module
        ? ''
        : typeof home === 'string'
          ? home
          : specifiers.of(module, home, false);
    const key = `${specifier}\0${home === module ? name : exportedAs}`;
    binding = shared.get(key) ?? {
      home,
      name,
      exportedAs,
      isValue,
      specifier,
      uses: [],
      readers: undefined,
      isUsedAsValue: false,
      isListed: false,
      ifRead: undefined,
      local: '',
    };
    shared.set(key, binding);
    bindings.set(node, binding);
    return binding;
  };

  for (const listed of module.listed) {
    if (listed.kind === 'staticImport')
      bindingOf(listed.reference).isListed = true;
  }
  for (const unit of units) {
    const { uses, reflected } = unit.scan;
    const all =
      optionsOf(module).emitDecoratorMetadata && reflected
        ? uses.concat(reflected)
        : uses;
    for (const use of all) {
      const binding = bindingOf(use.node);
      binding.uses.push(use);
      if (use.place === 'value' && !binding.isValue) throw notAValue(binding);
      if (use.place === 'type' || !binding.isValue) continue;
      binding.isUsedAsValue = true;
      if (!use.eager) continue;
      binding.readers ??= new Set();
      binding.readers.add(unit);
    }
  }
  for (const binding of shared.values()) {
    const { home } = binding;
    if (typeof home === 'string' || home === module || !isLoaded(binding))
      continue;
    binding.specifier = specifiers.of(module, home, true);
  }
  return { bindings, sorted: [...shared.values()].sort(byImportOrder) };
}

/** Whether its import may still be there at run time. */
export function isLoaded({
  isUsedAsValue,
  isListed,
  isValue,
}: Binding): boolean {
  return isUsedAsValue || (isListed && isValue);
}

function byImportOrder(a: Binding, b: Binding): number {
  return (
    compareSpecifiers(a.specifier, b.specifier) || compareText(a.name, b.name)
  );
}

function notAValue({ name, home }: Binding): TscgenError {
  const file = typeof home === 'string' ? home : home.job.path;
  return new TscgenError(
    'wrong-export-kind',
    `'${name}' of ${file} is only a type, but stands where a value is needed.`,
    { hint: 'Refer to a variable, a function, a class or an enum there.' },
  );
}
