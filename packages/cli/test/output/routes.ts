import { createProject, type Files } from '../project';

export const ROUTES = `import { Home } from "./Home";

export const routes = [
  { path: "/", page: Home }, // The front page.
];
`;

/** The routes file with these pages added. */
export const routesWith = (...names: string[]) =>
  ROUTES.replace(
    '\n\n',
    `${names.map((name) => `\nimport { ${name} } from "./pages/${name}";`).join('')}\n\n`,
  ).replace(
    '];',
    `${names.map((name) => `  { path: "/${name}", page: ${name} },\n`).join('')}];`,
  );

export const pages = (...names: string[]) => ({
  'pages.json': JSON.stringify(names),
});

/** A template that makes these edits. */
export const editing = (...edits: string[]) => `
  import * as t from '@tscgen/builders';
  import { defineEdit, edit, readData } from '@tscgen/core';
  export default defineEdit(() => [${edits.join(', ')}]);`;

/** A project that generates pages, and keeps the hand-written `out/routes.ts` in step with them. */
export const createRoutes = (files: Files = {}) =>
  createProject({
    'out/routes.ts': ROUTES,
    ...pages('Cats'),
    'template/pages/[name].ts': `
      import * as t from '@tscgen/builders';
      import { readData, register } from '@tscgen/core';
      export const pages = register('Page').withInputs(() =>
        readData('pages.json').map((name) => ({ data: name, params: { name } })));
      export default pages.generateExports(({ data }) => ({
        exports: { Page: t.functionBuilder(data).markExport() },
      }));`,
    'template/routes.ts.tpl.ts': `
      import * as t from '@tscgen/builders';
      import { defineEdit, edit } from '@tscgen/core';
      import { pages } from './pages/[name]';
      export default defineEdit(async () =>
        (await pages.inputs()).map(({ params }) =>
          edit.addToList('routes', t.value({ path: '/' + params.name, page: pages.ref('Page', params) }))));`,
    ...files,
  });
