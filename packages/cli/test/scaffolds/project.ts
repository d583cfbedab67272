import fs from 'node:fs';
import { createProject, listAll, type Files } from '../project';

export const QUESTIONS = `import { defineQuestions } from '@tscgen/core';
export default defineQuestions({
  name: { message: 'Name?', validate: (name) => /^[A-Z]/.test(name) || 'Start with a capital.' },
  testId: { message: 'Test id?', default: ({ name }) => name.toLowerCase() },
  size: { message: 'Size?', default: 1 },
  story: { message: 'Add a story?', default: true },
  style: { message: 'Styles?', choices: ['css', 'none'], when: ({ story }) => story },
});`;

/** A template that has core's functions, and the builders as `t`, in scope. */
export const template = (value: string) =>
  `import * as t from '@tscgen/builders';
import { defineEdit, defineFile, defineQuestions, edit, register, Vars } from '@tscgen/core';
export default ${value};`;

/** A scaffold `ask` that writes its vars, and one `component` that makes and edits files. */
export function withScaffolds(files: Files = {}) {
  const project = createProject({
    'tscgen.yaml': 'scaffolds: scaffolds\n',
    'package.json': '{\n\t"name": "app"\n}',
    'src/index.ts': '// Mine.\r\nexport const all = [];\r\n',
    'scaffolds/ask/(questions).ts': QUESTIONS,
    'scaffolds/ask/[name].json.tpl.ts': template(
      'defineFile(() => Vars.getContextValue())',
    ),
    'scaffolds/component/(questions).ts': template(
      "defineQuestions({ name: { message: 'Name?' } })",
    ),
    'scaffolds/component/src/[name]/[name].css': 'p {}\n',
    'scaffolds/component/src/[name]/size.static.ts': 'export const size = 1;\n',
    'scaffolds/component/src/[name]/view.tsx':
      template(`register('View').generateExports(() => ({
      exports: { View: t.code\`export const View = () => <p>\${Vars.getContextValue().name}</p>;\` },
    }))`),
    'scaffolds/component/src/index.ts.tpl.ts': `import view from './[name]/view';
      ${template("defineEdit([edit.addToList('all', view.ref('View'))])")}`,
    'scaffolds/component/package.json.tpl.ts': template(
      "defineEdit(() => [edit.setKey(['views', Vars.getContextValue().name], true)])",
    ),
    ...files,
  });
  return {
    ...project,
    make: (...args: string[]) => project.run(['new', ...args]),
    /** Every file and folder in and beside the project, with its content. */
    snapshot: () =>
      listAll(project.path('..')).map((name) => {
        const file = project.path(`../${name}`);
        return [
          name,
          fs.lstatSync(file).isFile() && fs.readFileSync(file, 'hex'),
        ];
      }),
  };
}
