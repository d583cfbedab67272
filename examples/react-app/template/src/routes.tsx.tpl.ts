// This template makes no file. It adds to the hand-written src/routes.tsx.
import { defineEdit, edit } from '@tscgen/core';
import { pages } from './pages/[name]';

export default defineEdit(async () =>
  (await pages.inputs()).map(({ data, params }) =>
    edit.addToList('routes', {
      path: `/${data.slug}`,
      Component: pages.ref('Page', params),
    }),
  ),
);
