import type { Code, Raw, Splice } from '../nodes/code';
import { checkDepth } from '../nodes/depth';
import type {
  Generic,
  Key,
  Properties,
  Runnable,
  Signature,
} from '../nodes/members';
import type { Node } from '../nodes/node';
import type { Pattern } from '../nodes/patterns';
import type { Statement } from '../nodes/statements';
import { reflectedIn } from './reflected';
import type { Scan } from './scan';
import {
  asTypes,
  asValues,
  bindersOf,
  declaredBy,
  declaredInText,
  enter,
  inferredIn,
  parametersAt,
  type Binder,
  type Meaning,
  type Scope,
} from './scope';

/** Where the walk is. */
export interface Site {
  readonly found: Scan;
  readonly place: Meaning | 'either';
  readonly eager: boolean;
  readonly scope: Scope | undefined;
  /** Inside `typeof`, a name in a type position means a value. */
  readonly query?: boolean;
}

type Child = Node | Properties | Key | undefined | null;

/** Records the uses and binders below a node. `depth` counts the levels around it. */
export function walk(node: Child, site: Site, depth: number): void {
  if (!node || typeof node === 'string') return;
  checkDepth(depth);
  const next = depth + 1;
  const { found, place, eager, scope } = site;
  switch (node.kind) {
    case 'keywordType':
    case 'literalType':
    case 'literal':
    case 'regExp':
    case 'global':
    case 'privateName':
    case 'import':
      return;
    case 'reference':
    case 'external':
      return void found.uses.push({ node, place, eager, scope });
    case 'identifier': {
      const meaning = place === 'type' && !site.query ? 'type' : 'value';
      const { name } = node;
      if (name === 'this' || name === 'super') return;
      if (scope?.binds(name, place === 'either' ? undefined : meaning)) return;
      return void found.free.push({ name, place, eager });
    }
    case 'code':
    case 'raw':
      return walkText(node, site, next);

    case 'properties':
      return walkAll(node.values, site, depth);
    case 'property':
    case 'rest':
      return walk(node.type, site, depth);
    case 'namedType':
    case 'typeofType': {
      const types = inType(site);
      const query = node.kind === 'typeofType';
      walk(node.target, query ? { ...types, query } : types, depth);
      return walkAll(node.typeArguments, types, next);
    }
    case 'arrayType':
      return walk(node.element, inType(site), next);
    case 'tupleType':
      return walkAll(
        node.elements.map(({ type }) => type),
        inType(site),
        next,
      );
    case 'objectType':
      return walkAll(node.members, inType(site), next);
    case 'unionType':
    case 'intersectionType':
      return walkAll(node.types, inType(site), next);
    case 'operatorType':
    case 'predicateType':
      return walk(node.type, inType(site), next);
    case 'inferType':
      return walk(node.constraint, inType(site), next);
    case 'indexedType':
      return walkAll([node.object, node.index], inType(site), next);
    case 'templateLiteralType':
      return walkAll(node.holes, inType(site), next);
    case 'mappedType': {
      const inner = bind(inType(site), asTypes([node]));
      return walkAll([node.keys, node.as, node.type], inner, next);
    }
    case 'conditionalType': {
      const inner = bind(inType(site), inferredIn(node.constraint));
      walk(node.check, inType(site), next);
      walkAll([node.constraint, node.whenTrue], inner, next);
      return walk(node.whenFalse, inType(site), next);
    }
    case 'functionType':
      return void walkSignature(node, site, next);
    case 'callSignature':
      return void walkSignature(node.signature, site, next);
    case 'indexSignature': {
      const inner = bind(inType(site), asValues([node]));
      return walkAll([node.keys, node.type], inner, depth);
    }

    case 'member':
      // A chain is a use of its root, in the place where the chain stands.
      walk(node.object, site, next);
      return walk(node.key, inValue(site), next);
    case 'array':
      return walkAll(node.items, inValue(site), next);
    case 'object':
      return walkAll(node.members, inValue(site), next);
    case 'entry':
      return walkAll([node.key, node.value], inValue(site), depth);
    case 'spread':
    case 'expressionStatement':
      return walk(node.value, inValue(site), Math.max(depth, 0));
    case 'call':
    case 'construct':
      walk(node.callee, inValue(site), next);
      walkAll(node.typeArguments, inType(site), next);
      return walkAll(node.args, inValue(site), next);
    case 'unary':
    case 'nonNull':
      return walk(node.operand, inValue(site), next);
    case 'cast':
      walk(node.operand, inValue(site), next);
      return walk(node.type, inType(site), next);
    case 'binary':
      return walkAll([node.left, node.right], inValue(site), next);
    case 'conditional':
      return walkAll(
        [node.test, node.whenTrue, node.whenFalse],
        inValue(site),
        next,
      );
    case 'templateString':
      return walkAll(node.holes, inValue(site), next);
    case 'taggedTemplate':
      walk(node.tag, inValue(site), next);
      walkAll(node.typeArguments, inType(site), next);
      return walkAll(node.holes, inValue(site), next);
    case 'objectPattern':
    case 'arrayPattern':
      for (const element of node.elements) {
        walk(element?.target, site, next);
        walk(element?.default, inValue(site), next);
      }
      return walk(node.rest, site, next);
    case 'arrow':
      return walk(node.result, walkFunction(node, site, next), next);

    case 'method':
    case 'function':
      if (node.kind === 'method') {
        walkAll([...node.decorators, node.key], keySite(site), next);
      }
      for (const { signature } of node.overloads) {
        walkSignature(signature, site, next);
      }
      return void walkFunction(node, site, next);
    case 'field':
      walkAll([...node.decorators, node.key], inValue(site), depth);
      walk(node.type, inType(site), depth);
      return walk(
        node.assignment,
        node.static ? inValue(site) : deferred(site),
        depth,
      );
    case 'variable':
      if (node.pattern) walkVariablePattern(node.pattern, site, next);
      walk(node.type, inType(site), next);
      return walk(node.assignment, inValue(site), next);
    case 'typeAlias':
      return walk(
        node.type,
        walkGenerics(node.generics, inType(site), next),
        next,
      );
    case 'interface': {
      const inner = walkGenerics(node.generics, inType(site), next);
      walkAll(node.bases, inner, next);
      return walkAll(node.members, inner, next);
    }
    case 'class': {
      const outer = node.declare ? deferred(site) : inValue(site);
      walkAll(node.decorators, outer, next);
      const inner = walkGenerics(node.generics, outer, next);
      for (const use of reflectedIn(node, inner))
        (found.reflected ??= []).push(use);
      walk(node.base, inner, next);
      walkAll(
        [...node.baseTypeArguments, ...node.interfaces],
        inType(inner),
        next,
      );
      return walkAll(node.members, inner, next);
    }
    case 'enum': {
      const inner = bind(inValue(site), asValues(node.members));
      return walkAll(
        node.members.map(({ value }) => value),
        inner,
        next,
      );
    }
    case 'namespace':
    case 'ambientModule': {
      const ambient = node.kind === 'ambientModule' || node.declare;
      return void walkBody(
        node.body,
        ambient ? deferred(site) : inValue(site),
        next,
      );
    }
    case 'exportDefault':
      return walk(node.value, inValue(site), next);
    case 'export':
      if (node.from !== undefined) return;
      for (const { name } of node.named) {
        if (scope?.binds(name)) continue;
        found.free.push({ name, place: 'either', eager: false });
      }
      return;
    default:
      return node satisfies never;
  }
}

function walkAll(nodes: readonly Child[], site: Site, depth: number): void {
  // `for…of` is several times slower on a frozen array.
  for (let at = 0; at < nodes.length; at++) walk(nodes[at], site, depth);
}

function inType(site: Site): Site {
  if (site.place === 'type' && !site.query) return site;
  return { found: site.found, place: 'type', eager: false, scope: site.scope };
}

function inValue(site: Site): Site {
  return site.place === 'value' ? site : deferred(site);
}

function deferred({ found, scope }: Site): Site {
  return { found, place: 'value', eager: false, scope };
}

/** A computed key in a type is like `typeof`: `import type` serves it. */
function keySite(site: Site): Site {
  return site.place === 'type' ? { ...site, query: true } : inValue(site);
}

function bind(site: Site, binders: readonly Binder[]): Site {
  if (binders.length === 0) return site;

  return { ...site, scope: enter(site.scope, binders) };
}

function walkGenerics(
  generics: readonly Generic[],
  site: Site,
  depth: number,
  binders = asTypes(generics),
): Site {
  const inner = bind(site, binders);
  for (const generic of generics) {
    walkAll([generic.constraint, generic.default], inType(inner), depth);
  }
  return inner;
}

function walkSignature(node: Signature, site: Site, depth: number): Site {
  const inner = walkGenerics(
    node.generics,
    deferred(site),
    depth,
    bindersOf(node),
  );
  for (const parameter of node.parameters) {
    walkAll(parameter.decorators, inValue(site), depth);
    walk(parameter.pattern, inner, depth);
    walk(parameter.type, inType(inner), depth);
    walk(parameter.default, inner, depth);
  }
  walk(node.returnType, inType(inner), depth);
  return inner;
}

/** A default may read an earlier name of its own pattern, which is no circle. */
function walkVariablePattern(node: Pattern, site: Site, depth: number): void {
  const { free } = site.found;
  const start = free.length;
  walk(node, site, depth);
  const own = new Set(node.names);
  for (const use of free.splice(start)) {
    free.push(own.has(use.name) ? { ...use, eager: false } : use);
  }
}

function walkFunction(node: Runnable, site: Site, depth: number): Site {
  return walkBody(node.body, walkSignature(node, site, depth), depth);
}

function walkBody(body: readonly Statement[], site: Site, depth: number): Site {
  const inner = bind(site, declaredBy(body));
  walkAll(body, inner, depth);
  return inner;
}

function walkText(node: Code | Raw, site: Site, depth: number): void {
  const { found } = site;
  const { words, declared } = node.outline;
  const spliced = declared.filter(({ isIndirect }) => isIndirect);
  for (const name of [...words, ...spliced.map(({ name }) => name)]) {
    if (site.scope?.binds(name)) continue;
    found.free.push({ name, place: 'either', eager: false });
  }
  if (node.kind === 'raw') return;
  const isTop = depth === 0;
  const own = new Set(isTop ? found.declares.map(({ name }) => name) : []);
  const binders = declaredInText(node, true).filter(
    ({ name }) => !own.has(name),
  );
  const { scope } = bind(site, binders);
  // Free code in a type can't use a value, so its imports can be type-only.
  const place = site.place === 'type' ? 'type' : 'either';
  const inner: Site = { found, place, eager: false, scope };
  for (const { parts } of node.lines) {
    for (const part of parts) {
      if (typeof part === 'object') walkSplice(part, inner, depth);
    }
  }
}

function walkSplice(splice: Splice, outer: Site, depth: number): void {
  const { node, mode, before, after } = splice;
  const site = bind(outer, parametersAt(splice));
  const isTag = mode === 'jsxName' && before !== '.' && after !== '.';
  if (isTag && (node.kind === 'reference' || node.kind === 'external')) {
    const { found, scope } = site;
    found.uses.push({ node, place: 'value', eager: false, scope, isTag });
  } else {
    const isMember = node.kind === 'property' || node.kind === 'rest';
    walk(node, isMember ? inType(site) : site, depth);
  }
}
