import * as t from '@tscgen/builders';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { register } from '../src';
import { COMMONJS, compile, contents, MODERN, node, NODENEXT } from './trees';

// Few names, so that they clash with each other, with aliases and with built-ins.
const name = fc.constantFrom('A', 'A2', 'F0A', 'item', 'Date', 'Record');
const declaration = fc.record({
  name,
  inner: name,
  kind: fc.constantFrom('interface', 'alias', 'constant', 'function', 'class'),
  isDefault: fc.boolean(),
  targets: fc.array(fc.nat(), { maxLength: 4 }),
});
const project = fc.array(
  fc.uniqueArray(declaration, {
    minLength: 1,
    maxLength: 4,
    selector: (d) => d.name,
  }),
  { minLength: 2, maxLength: 5 },
);

/**
 * Each declaration carries its own id and those of its targets, so a check can
 * tell that every reference reached the right one, and not just some namesake.
 */
function build(files, folder) {
  const keys = files.map((own) => register(...own.map((d) => d.name)));
  const all = files.flatMap((own, file) =>
    own.map((d, at) => ({
      ...d,
      file,
      id: `${file}${d.name}`,
      isDefault: d.isDefault && at === 0,
      isType: d.kind === 'interface' || d.kind === 'alias',
      ref: keys[file].ref(d.name),
    })),
  );
  const targetsOf = (d) =>
    d.targets
      .map((n) => all[n % all.length])
      .filter((to) => to.isType === d.isType)
      // Constants read at load time, so they look only at later ones: no cycle.
      .filter(
        (to) =>
          d.kind !== 'constant' ||
          (to.file === d.file && all.indexOf(to) > all.indexOf(d)),
      );
  const idOf = (to) => {
    if (to.kind === 'function') return t.member(t.call(to.ref, 0), 'id');
    return t.member(to.ref, 'id');
  };
  const Result = t.rawType('{ id: string; seen: () => unknown[] }');

  const declare = (d) => {
    const targets = targetsOf(d);
    const body = {
      id: t.stringType(d.id),
      at: t.recordType(t.stringType(), t.globalType('Date')),
      ...Object.fromEntries(targets.map((to, at) => [`p${at}`, to.ref])),
    };
    const ids = [
      ...targets.map(idOf),
      t.call(t.member(t.value(new Date(0)), 'getTime')),
    ];
    const generic = [d.inner, { default: t.neverType() }];
    switch (d.kind) {
      case 'interface':
        return t
          .interfaceBuilder(d.name)
          .addGeneric(...generic)
          .addBody(body);
      case 'alias':
        return t
          .typeAliasBuilder(d.name)
          .addGeneric(...generic)
          .setType(t.objectType(body));
      case 'constant':
        return t.variableBuilder(d.name).setAssignment({ id: d.id, seen: ids });
      case 'function':
        return t
          .functionBuilder(d.name)
          .addParameter(d.inner, t.numberType())
          .setReturnType(Result)
          .addBody(
            t.code`return ${{ id: d.id, seen: t.arrowFunction([], ids) }};`,
          );
      default:
        return t.classBuilder(d.name).addBody(
          t.fieldBuilder('id').markStatic().setAssignment(d.id),
          t
            .methodBuilder('seen')
            .markStatic()
            .addParameter(d.inner, t.numberType())
            .addBody(t.code`return ${t.value(ids)};`),
        );
    }
  };

  const tree = {};
  const checks = [];
  files.forEach((_, file) => {
    const own = all.filter((d) => d.file === file);
    const path = `${folder}/${file % 2 ? 'sub/' : ''}f${file}`;
    const mark = (d) =>
      d.isDefault ? declare(d).markDefault() : declare(d).markExport();
    tree[`${path}.ts`] = keys[file].generateExports(() => ({
      exports: Object.fromEntries(own.map((d) => [d.name, mark(d)])),
    }));
    const m = `${folder}f${file}`;
    checks.push(`import * as ${m} from './${path}.js';`);
    for (const d of own) {
      const it = `${m}.${d.isDefault ? 'default' : d.name}`;
      const ids = targetsOf(d).map(({ id }) => id);
      if (d.isType) {
        const found = ids.map((_, at) => `${it}['p${at}']['id'], `).join('');
        const wanted = JSON.stringify([...ids, 0]);
        checks.push(
          `same<[${found}ReturnType<${it}['at']['x']['getTime']>]>(${wanted}, ${wanted});`,
        );
      } else {
        const call = {
          constant: '.seen',
          function: '(0).seen()',
          class: '.seen(0)',
        }[d.kind];
        checks.push(
          `same<unknown>(${it}${call}, ${JSON.stringify([...ids, 0])});`,
        );
      }
    }
  });
  return { tree, checks };
}

const numRuns = Number(process.env.PROPERTY_RUNS ?? 60);
const built = fc
  .sample(project, { seed: 3, numRuns })
  .map((files, at) => build(files, `p${at}`));
const checks = built.flatMap((one) => one.checks);
const main = `
declare const console: { log(value: unknown): void };
let right = 0;
function same<T>(found: T, wanted: T) {
  if (JSON.stringify(found) === JSON.stringify(wanted)) right++;
  else console.log({ found, wanted });
}
${checks.join('\n')}
console.log(right);
`;

it.each([
  ['nodenext with verbatimModuleSyntax', NODENEXT, MODERN],
  ['commonjs', COMMONJS, {}],
])(
  'random projects with clashing names compile and run under %s',
  async (_, compiler, options) => {
    const made = await contents(
      Object.assign({}, ...built.map(({ tree }) => tree)),
      options,
    );
    const { root, errors } = compile({ ...made, 'main.ts': main }, compiler);
    expect(errors).toBe('');
    const count = checks.filter((line) => line.startsWith('same')).length;
    expect(node(root, 'dist/main.js')).toBe(`${count}`);
  },
);
