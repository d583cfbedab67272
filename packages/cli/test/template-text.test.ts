import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from './outcome';
import { createProject } from './project';

const TEXTS = [
  '<script></script>',
  '</SCRIPT> </ScRiPt <\\/script> \\</script>',
  '<!-- --> ]]> </style>',
  'a${1}</script${2}>',
  '${tag`</script>`}</script>',
  '\\ud800 \\u{FFFD} \\udc00\\ud800 \uFFFD',
  '\\unicode \\xz \\01',
  'é 😀 \u2028 \u2029 \u00a0 \uFEFF \0 \x1b',
  'a\r\n\t b\rc\\\r\nd',
  '\\` \\${a} $ \\\\',
  '\nimport { a } from "b";\nexport = a;\n//# sourceMappingURL=a.map\n@a',
].flatMap((text) => [text, `${text}</script>`]);

const PRELUDE = `const tag = (strings, ...values) =>
  [strings, strings.raw, values, Object.isFrozen(strings), Object.isFrozen(strings.raw)];`;
const list = `JSON.stringify([${TEXTS.map((text) => `tag\`${text}\`, String.raw\`${text}\``).join()}])`;

test('a tag gets the same strings as under Node itself', () => {
  const project = createProject({
    'template/a.tpl.ts': writes(list, PRELUDE),
    'template/b.tpl.ts': writes('b.list', "import b from './(b).cts';"),
    'template/(b).cts': `${PRELUDE}\nmodule.exports = { list: ${list} };`,
    'plain.mjs': `${PRELUDE}\nprocess.stdout.write(${list});`,
  });
  const { stdout } = project.node(['plain.mjs']);
  expect(stdout).toContain('"<script></script>"');
  expect(outputOf(project)).toEqual({ a: stdout, b: stdout });
});

test('free code keeps a closing script tag', () => {
  const project = createProject({
    'template/a.ts': `import { code } from '@tscgen/builders';
      import { register } from '@tscgen/core';
      export default register('a').generateExports(() => ({
        exports: { a: code\`export const a = '<script></script>';\` },
      }));`,
  });
  expect(outputOf(project)['a.ts']).toBe(
    "export const a = '<script></script>';\n",
  );
});

test('each place has one array of strings, and a tag keeps its `this`', () => {
  const prelude = `
    const same = (strings) => strings;
    const one = () => same\`</script>\`;
    const other = () => same\`</script>\`;
    const object = { name: 'mine', tag() { return this.name; } };
    const made = new ((() => Map)\`</script>\`)();`;
  const project = createProject({
    'template/a.tpl.ts': writes(
      '[one() === one(), one() === other(), object.tag`</script>`, made]',
      prelude,
    ),
  });
  expect(outputOf(project).a).toBe('true,false,mine,[object Map]');
});

test('an error in a tag, or after one, is at its own line', () => {
  const failing = (lines) =>
    errorOf(createProject({ 'template/a.tpl.ts': lines.join('\r\n') })).at;
  expect(
    failing(['String.raw`</script>', '', '`;', "throw new Error('No.');"]),
  ).toBe('template/a.tpl.ts:4:7');
  expect(
    failing(['const tag: any = 1;', '', 'tag`', '</script>`;', 'export {};']),
  ).toMatch(/^template\/a\.tpl\.ts:3:/);
});
