import fc from 'fast-check';
import * as t from '../../../src';
import {
  chain,
  flag,
  mark,
  maybe,
  named,
  of,
  once,
  one,
  rarely,
  some,
  tuple,
  when,
} from './combinators';

/** Statements for a body, and for the top of a file. */
export function statements(parts) {
  const {
    text,
    free,
    depth,
    type,
    expression,
    valueName,
    typeName,
    key,
    doc,
    generics,
    parameters,
    pattern,
    signature,
    returns,
    functionType,
    body,
    withBody,
    index,
    getter,
    setter,
    members,
    invocation,
  } = parts;
  const decorator = fc.oneof(valueName, invocation(t.call, valueName));
  const classMember = (start, steps) =>
    chain(start, {
      ...steps,
      setAccess: rarely(once(one('public', 'protected', 'private'))),
      markStatic: mark,
      addDecorator: rarely(once(decorator)),
      addDoc: once(doc),
    });
  const heritage = of(
    (name, args) => t.identifierType(name, ...args),
    fc.oneof(typeName, one('api.models.Base')),
    some(type, 1),
  );
  const declarations = {
    interface: chain(typeName.map(t.interfaceBuilder), {
      addGeneric: generics(type),
      extends: maybe(tuple(some(heritage))),
      addBody: tuple(members),
    }),
    alias: chain(typeName.map(t.typeAliasBuilder), {
      addGeneric: generics(type),
      setType: once(type),
    }),
    variable: chain(
      of(t.variableBuilder, valueName, one('const', 'let', 'var')),
      { setType: maybe(once(type)), setAssignment: once(expression) },
    ),
    function: chain(valueName.map(t.functionBuilder), {
      ...withBody,
      addOverload: rarely(once(functionType, doc)),
    }),
    class: chain(typeName.map(t.classBuilder), {
      addGeneric: generics(type),
      markAbstract: mark,
      addDecorator: rarely(once(decorator)),
      extends: maybe(once(fc.oneof(heritage, expression))),
      implements: rarely(tuple(some(heritage))),
      addBody: tuple(
        some(
          fc.oneof(
            classMember(key.map(t.fieldBuilder), {
              setType: maybe(once(type)),
              setAssignment: maybe(once(expression)),
              markReadonly: mark,
              markOptional: mark,
            }),
            chain(
              valueName.map((name) => t.fieldBuilder(t.privateName(name))),
              { setAssignment: once(expression) },
            ),
            classMember(
              fc.oneof(key, key, expression).map(t.methodBuilder),
              withBody,
            ),
            classMember(fc.oneof(getter, setter), {}),
            chain(fc.constant(t.constructorBuilder()), {
              addParameter: parameters(
                type,
                fc.record({
                  access: one(undefined, 'private'),
                  readonly: flag(),
                  decorators: rarely(tuple(decorator)),
                }),
              ),
              addBody: maybe(body),
            }),
            index,
          ),
        ),
      ),
    }),
    enum: chain(typeName.map(t.enumBuilder), {
      markConst: mark,
      addMember: named(
        key.filter(
          (name) => name !== '__proto__' && String(Number(name)) !== name,
        ),
        tuple(fc.oneof(text, fc.integer()), doc),
      ).map((list) =>
        list.map(([name, [value, doc]]) => [name, value, { doc }]),
      ),
    }),
  };
  const declaration = chain(fc.oneof(...Object.values(declarations)), {
    addDoc: once(doc),
  });
  const destructured = chain(
    of(t.variableBuilder, pattern, one('const', 'let', 'var')),
    { setType: rarely(once(type)), setAssignment: once(expression) },
  );
  const specifiers = named(valueName, tuple(maybe(key), rarely(flag())));
  const from = text.map((name) => `./${name}`);
  const attributes = rarely(once(fc.constant({ type: 'json' })));
  const ambient = fc.oneof(
    declarations.interface,
    chain(valueName.map(t.functionBuilder), {
      ...signature,
      setReturnType: returns,
    }),
    chain(
      valueName.map((name) => t.variableBuilder(name)),
      { setType: once(type) },
    ),
    chain(typeName.map(t.classBuilder), {
      addBody: once(chain(key.map(t.methodBuilder), signature)),
    }),
  );

  return {
    statement: fc.oneof(
      depth,
      fc.constant(t.variableBuilder('count', 'let')),
      { weight: 4, arbitrary: declaration },
      destructured,
      ...when(
        free,
        of((a, b) => t.code`if (${a}) return ${b};`, expression, expression),
      ),
    ),
    topLevel: fc.oneof(
      {
        weight: 12,
        arbitrary: chain(declaration, {
          markExport: maybe(once()),
          markDefault: mark,
        }),
      },
      chain(destructured, { markExport: maybe(once()) }),
      chain(valueName.map(t.namespaceBuilder), {
        addBody: tuple(some(declaration, 2)),
        markExport: mark,
        markDefault: mark,
      }),
      fc.oneof(
        chain(ambient, {
          markDeclare: once(),
          markExport: mark,
          markDefault: mark,
        }),
        chain(
          fc.oneof(from.map(t.moduleBuilder), fc.constant(t.globalBuilder())),
          { addBody: tuple(some(ambient, 2)), addDoc: once(doc) },
        ),
      ),
      fc.oneof(
        chain(from.map(t.importBuilder), {
          addNamed: specifiers.map((list) =>
            list.map(([local, [name, typeOnly]]) => [
              name ?? local,
              { as: local, typeOnly },
            ]),
          ),
          setDefault: maybe(once(valueName)),
          setNamespace: rarely(once(valueName)),
          markTypeOnly: mark,
          setAttributes: attributes,
        }),
        chain(from.map(t.exportBuilder), {
          addNamed: specifiers.map((list) =>
            list.map(([name, [as, typeOnly]]) => [name, { as, typeOnly }]),
          ),
          markAll: mark,
          setNamespace: rarely(once(valueName)),
          markTypeOnly: mark,
        }),
        of(t.exportDefault, fc.oneof(expression, of(t.awaited, expression))),
      ),
    ),
  };
}
