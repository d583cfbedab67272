import { isGenericName } from '../names/identifiers';
import type {
  ArrowFunction,
  FunctionLike,
  FunctionType,
  HasBody,
  HasGenerics,
  Parameter,
  ParameterOptions,
  ParametersOrPatterns,
  Runnable,
  Signature,
} from '../nodes/members';
import { isExpression, isNode, isStatement } from '../nodes/node';
import { labelOf, namesOf, type Pattern } from '../nodes/patterns';
import type { Statement } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { presentParts } from '../nodes/when';
import { checkPatternIsRequired } from '../print/forms';
import { checkArguments, isMapCall } from './arguments';
import {
  create,
  list,
  NONE,
  withMethods,
  type Fields,
  type Methods,
} from './create';
import { documented, toDocComment } from './doc';
import {
  expectOneOf,
  expectOptionalType,
  expectOptions,
  expectType,
  isRecord,
  refuse,
  refuseArgument,
  refuseRepeat,
} from './expect';
import { nameAsKey } from './long-list';
import { expectName, toTarget } from './names';
import { hasDefaults, toDestructurable } from './patterns';
import { toElement } from './tuples';
import { append, keysIn, lastOf, update } from './update';
import { value } from './value';

export const ACCESS = ['public', 'protected', 'private'] as const;
const VARIANCE = ['const', 'in', 'out'] as const;

export const hasGenerics: Methods<HasGenerics> = {
  addGeneric(name, options = {}) {
    const caller = 'addGeneric';
    expectName(name, caller, isGenericName);
    expectOptions(options, ['extends', 'default', ...VARIANCE], caller);
    if (keysIn(this, 'generics', nameAsKey).has(name)) {
      refuseRepeat(caller, name);
    }
    if (lastOf(this, 'generics')?.default && !options.default) {
      refuse(
        `The type parameter ${name} follows one that has a default.`,
        'Give it a default too, or add it earlier.',
      );
    }
    const generic = Object.freeze({
      name,
      constraint: expectOptionalType(options.extends, caller),
      default: expectOptionalType(options.default, caller),
      modifiers: list(VARIANCE.filter((modifier) => options[modifier])),
    });
    return append(this, 'generics', [generic]);
  },
};

const signature: Methods<Signature> = {
  ...hasGenerics,
  addParameter(name, type, options = {}) {
    const parameter = toParameter(name, type, options);
    checkParameter(parameter, this);
    return append(this, 'parameters', [parameter]);
  },
  setReturnType(type) {
    return update(this, { returnType: expectType(type, 'setReturnType') });
  },
};

function toParameter(
  name: string | Pattern,
  type: TypeNode | undefined,
  options: ParameterOptions,
): Parameter {
  const caller = 'addParameter';
  expectOptions(
    options,
    ['optional', 'rest', 'default', 'access', 'readonly', 'decorators'],
    caller,
  );
  const { access, decorators = [] } = options;
  const declared =
    name === 'this'
      ? { name, pattern: undefined }
      : toDestructurable(name, caller);
  const hasDefault = options.default !== undefined;
  return Object.freeze({
    name: declared.name,
    pattern: declared.pattern,
    type: expectOptionalType(type, caller),
    // A default makes it optional already, and the two together are an error.
    optional: Boolean(options.optional) && !hasDefault,
    rest: Boolean(options.rest),
    default: hasDefault ? value(options.default) : undefined,
    access: access && expectOneOf(access, ACCESS, caller),
    readonly: Boolean(options.readonly),
    decorators: list(decorators.map((item) => toTarget(item, caller))),
  });
}

function presenceOf({ optional }: Parameter): string[] {
  return [optional ? 'optional' : 'required'];
}

function checkParameter(parameter: Parameter, owner: Signature): void {
  const { pattern, optional, rest } = parameter;
  const { kind, form } = owner as Signature & Record<'kind' | 'form', unknown>;
  const fault = (problem: string, hint: string): never =>
    refuse(`The parameter ${labelOf(parameter)} ${problem}.`, hint);
  const taken = keysIn(owner, 'parameters', namesOf);
  for (const name of namesOf(parameter)) {
    if (taken.has(name)) refuseRepeat('addParameter', name);
  }
  if (lastOf(owner, 'parameters')?.rest) {
    fault('follows a rest parameter', 'Add the rest parameter last.');
  }
  if (rest && (optional || parameter.default)) {
    fault(
      'is a rest parameter',
      'It can be neither optional nor have a default.',
    );
  }
  const required = !optional && !rest && !parameter.default;
  if (required && keysIn(owner, 'parameters', presenceOf).has('optional')) {
    fault('follows an optional one', 'Add the required parameters first.');
  }
  if ((parameter.access || parameter.readonly) && form !== 'constructor') {
    fault('is not in a constructor', 'Leave out `access` and `readonly`.');
  }
  if (parameter.default && kind === 'functionType') {
    fault('is part of a type', 'Use `optional` in place of `default`.');
  }
  if (!pattern) return;
  if (parameter.access || parameter.readonly) {
    fault(
      "is a pattern, so it can't be a property",
      'Leave out `access` and `readonly`.',
    );
  }
  if (kind === 'functionType' && hasDefaults(pattern)) {
    fault('is part of a type', 'Leave out its `defaults`.');
  }
  if (kind === 'arrow') checkPatternIsRequired(parameter);
}

function addParameters<T extends Signature>(
  owner: T,
  parameters: ParametersOrPatterns,
  caller: string,
): T {
  if (Array.isArray(parameters)) {
    return (parameters as (string | Pattern)[]).reduce(
      (result, name) => result.addParameter(name),
      owner,
    );
  }
  if (!isRecord(parameters)) {
    refuseArgument(caller, 'parameters, as { name: type }', parameters);
  }
  return Object.entries(parameters).reduce((result, [name, given]) => {
    const { type, optional, rest } = toElement(given, name, caller);
    return result.addParameter(name, type, { optional, rest });
  }, owner);
}

export const hasBody: Methods<HasBody> = {
  addBody(...statements) {
    return append(this, 'body', presentParts(statements).map(toStatement));
  },
};

/** A statement as it is, or an expression as a statement. */
export function toStatement(node: unknown): Statement {
  if (isNode(node)) {
    const isValue = node.kind === 'code' && node.role === 'value';
    if (isStatement(node) && !isValue) return node;
    if (isExpression(node)) {
      return create({ kind: 'expressionStatement', value: node });
    }
  }
  const hint = typeof node === 'string' ? 'Write it as code`…`.' : undefined;
  return refuseArgument('addBody', 'a statement', node, hint);
}

const runnable: Methods<Runnable> = {
  ...signature,
  ...hasBody,
  markAsync() {
    return update(this, { async: true });
  },
};

export const functionLike: Methods<FunctionLike> = {
  ...runnable,
  ...documented,
  markGenerator() {
    return update(this, { generator: true });
  },
  addOverload(type, doc) {
    const overload = Object.freeze({
      signature: expectFunctionType(type, 'addOverload'),
      doc: toDocComment(doc, 'addOverload'),
    });
    return append(this, 'overloads', [overload]);
  },
};

const EMPTY_RUNNABLE: Fields<Runnable> = {
  generics: NONE,
  parameters: NONE,
  returnType: undefined,
  body: NONE,
  async: false,
};

export const EMPTY_FUNCTION: Fields<FunctionLike> = {
  ...EMPTY_RUNNABLE,
  generator: false,
  overloads: NONE,
  doc: undefined,
};

export function expectFunctionType(
  type: unknown,
  caller: string,
): FunctionType {
  if (isNode(type) && type.kind === 'functionType') return type;
  return refuseArgument(caller, 'a functionType', type);
}

const createFunctionType = withMethods<FunctionType>(signature);

function buildFunctionType(
  caller: 'functionType' | 'constructorType',
  parameters: ParametersOrPatterns,
  returnType: TypeNode,
): FunctionType {
  const type = createFunctionType({
    kind: 'functionType',
    isConstructor: caller === 'constructorType',
    generics: NONE,
    parameters: NONE,
    returnType: expectType(returnType, caller),
  });
  return addParameters(type, parameters, caller);
}

/**
 * The type of a function.
 *
 * @example functionType({ id: stringType() }, voidType())
 */
export function functionType(
  parameters: ParametersOrPatterns,
  returnType: TypeNode,
): FunctionType {
  checkArguments('functionType', arguments, 2);
  return buildFunctionType('functionType', parameters, returnType);
}

/** `new (…) => instance`. */
export function constructorType(
  parameters: ParametersOrPatterns,
  instance: TypeNode,
): FunctionType {
  checkArguments('constructorType', arguments, 2);
  return buildFunctionType('constructorType', parameters, instance);
}

const createArrow = withMethods<ArrowFunction>({
  ...runnable,
  addBody(...statements) {
    if (this.result && presentParts(statements).length > 0) {
      refuse(
        "An arrow function can't have both a result and a body.",
        'Leave the result out, and end the body with code`return …;`.',
      );
    }
    return hasBody.addBody.apply(this, statements);
  },
});

/**
 * An arrow function. Give it a result (an expression, or data) here, or
 * statements with `addBody`.
 *
 * @example arrowFunction(['n'], binary(identifier('n'), '+', 1))
 */
export function arrowFunction(
  parameters: ParametersOrPatterns = [],
  ...result: [result?: unknown]
): ArrowFunction {
  if (isMapCall(arguments)) return arrowFunction(parameters);
  checkArguments('arrowFunction', arguments, 2);
  const arrow = createArrow({
    kind: 'arrow',
    ...EMPTY_RUNNABLE,
    result: result.length > 0 ? value(result[0]) : undefined,
  });
  return addParameters(arrow, parameters, 'arrowFunction');
}
