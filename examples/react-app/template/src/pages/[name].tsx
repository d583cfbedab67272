import * as t from '@tscgen/builders';
import { readData, register } from '@tscgen/core';

interface Page {
  title: string;
  text: string;
}

export const pages = register('Page').withInputs(() => {
  const listed = Object.entries(readData<Record<string, Page>>('pages.yaml'));
  const names = t.uniqueNames(
    listed.map(([slug]) => `${slug} page`),
    'pascal',
  );
  return listed.map(([slug, page], index) => ({
    data: { ...page, slug },
    params: { name: names[index] },
  }));
});

export default pages.generateExports(({ data, params }) => ({
  exports: {
    Page: t.code`
      export function ${t.identifier(params.name)}() {
        return (
          <main>
            <h1>${data.title}</h1>
            <p>${data.text}</p>
          </main>
        );
      }
    `,
  },
}));
