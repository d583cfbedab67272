// `emitDecoratorMetadata`. What the compiler records depends on other files, which
// a transformer does not read. So we write it into the source, as one more decorator.
import type { FileSettings } from '../../config/load-settings';
import { parseModule } from '../../outline/parse';
import {
  childOf,
  childrenOf,
  eachChild,
  nameIn,
  type SyntaxNode,
} from '../../outline/syntax';
import type { Declarations, TypeScope } from './declarations';
import { MetadataTypes } from './metadata-types';
import type { Asking } from './requests';
import { bareType, parametersOf } from './type-kinds';

/** It serves for a class, a member or a parameter. */
const DECORATOR = `
function __tscgenMetadata(types) {
  return (target, key) => {
    for (const name in types) Reflect.metadata?.('design:' + name, types[name])(target, key);
  };
}`;

/** The text with its metadata written out. Each line keeps its number. */
export function* withMetadata(
  file: string,
  text: string,
  settings: FileSettings,
  declarations: Declarations,
): Asking<string> {
  const types = new MetadataTypes(declarations, settings.strictNullChecks);
  const program = parseModule(file, text).program as unknown as SyntaxNode;
  const additions: [offset: number, code: string][] = [];
  for (const [owner, scope] of classesIn(program, { file, nodes: [] })) {
    const members = childrenOf(childOf(owner, 'body'), 'body');
    for (const member of members) {
      // Decorators run from last to first, and the others may read the metadata.
      const last = [
        member.kind === 'constructor' ? owner : member,
        ...parametersIn(member),
      ]
        .flatMap((node) => childrenOf(node, 'decorators'))
        .at(-1);
      const isOverload =
        childOf(member, 'value')?.type === 'TSEmptyBodyFunctionExpression';
      if (!last || isOverload) continue;
      const fields = yield* fieldsFor(member, members, types, scope);
      additions.push([last.end, ` @__tscgenMetadata({ ${fields} }) `]);
    }
  }
  if (additions.length === 0) return text;
  return additions
    .sort(([a], [b]) => b - a)
    .reduce(
      (result, [at, code]) => result.slice(0, at) + code + result.slice(at),
      text + DECORATOR + types.support(),
    );
}

function* fieldsFor(
  member: SyntaxNode,
  members: readonly SyntaxNode[],
  types: MetadataTypes,
  scope: TypeScope,
): Asking<string> {
  if (member.type !== 'MethodDefinition')
    return `type: ${yield* types.of(childOf(member, 'typeAnnotation'), scope)}`;
  const isAccessor = member.kind === 'get' || member.kind === 'set';
  const accessor = (kind: string): SyntaxNode | undefined =>
    members.find(
      (other) => other.kind === kind && keyOf(other) === keyOf(member),
    );
  const annotations = parametersIn((isAccessor && accessor('set')) || member)
    .filter(({ name }) => name !== 'this')
    .map(annotationOf);
  const kinds: string[] = [];
  for (const each of annotations) kinds.push(yield* types.of(each, scope));
  const parameters = `paramtypes: [${kinds.join(', ')}]`;
  if (member.kind === 'constructor') return parameters;
  if (isAccessor) {
    const got = childOf(childOf(accessor('get'), 'value'), 'returnType');
    return `${parameters}, type: ${yield* types.of(annotations[0] ?? got, scope)}`;
  }
  const method = childOf(member, 'value')!;
  const returned = method.returnType
    ? yield* types.of(childOf(method, 'returnType'), scope)
    : method.async && !method.generator
      ? 'Promise'
      : 'undefined';
  return `returntype: ${returned}, ${parameters}, type: Function`;
}

function parametersIn(member: SyntaxNode): readonly SyntaxNode[] {
  return member.type === 'MethodDefinition'
    ? childrenOf(childOf(member, 'value'), 'params')
    : [];
}

function keyOf(member: SyntaxNode): string {
  return `${String(member.static)} ${nameIn(childOf(member, 'key')!)}`;
}

/** For a rest parameter, it is the type of one item. */
function annotationOf(parameter: SyntaxNode): SyntaxNode | undefined {
  const inner = childOf(parameter, 'parameter') ?? childOf(parameter, 'left');
  if (inner) return annotationOf(inner);
  const annotation = childOf(parameter, 'typeAnnotation');
  if (!annotation || parameter.type !== 'RestElement') return annotation;
  const list = bareType(annotation);
  return (
    childOf(list, 'elementType') ??
    childrenOf(childOf(list, 'typeArguments'), 'params')[0]
  );
}

function classesIn(
  program: SyntaxNode,
  top: TypeScope,
): [SyntaxNode, TypeScope][] {
  const classes: [SyntaxNode, TypeScope][] = [];
  const visit = (node: SyntaxNode, outer: TypeScope): void => {
    let scope = outer;
    if (/^(Program|BlockStatement|TSModuleBlock)$/.test(node.type))
      scope = { file: top.file, nodes: childrenOf(node, 'body'), outer };
    else if (node.typeParameters) scope = parametersOf(node, outer);
    if (node.type === 'ClassDeclaration') classes.push([node, scope]);
    eachChild(node, (child) => visit(child, scope));
  };
  visit(program, top);
  return classes;
}
