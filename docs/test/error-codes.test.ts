import { expect, it } from 'vitest';
import { list, read } from './pages';

it('errors.md lists the codes that the source throws, and no other', () => {
  const thrown = list('packages')
    .flatMap((folder) =>
      list(folder).filter((path) => /\/(src|template)$/.test(path)),
    )
    .flatMap((folder) => list(folder, { recursive: true }))
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [
      ...read(path).matchAll(/new TscgenError\(\s*'([a-z-]+)'/g),
      // That package also passes its codes through helpers.
      ...(path.startsWith('packages/openapi/')
        ? read(path).matchAll(/'(openapi-[a-z]+)'/g)
        : []),
    ])
    .map(([, code]) => code);
  const listed = [
    ...read('docs/errors.md').matchAll(/^\| `([a-z-]+)` +\|/gm),
  ].map(([, code]) => code);
  expect(listed.sort()).toEqual([...new Set(thrown)].sort());
});
