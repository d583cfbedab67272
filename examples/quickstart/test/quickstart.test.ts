import { expect, test } from 'vitest';
import { copyExample } from '../../../packages/cli/test/example';

test('it generates, compiles with declarations, runs and passes its check', () => {
  const project = copyExample(new URL('..', import.meta.url));
  project.script('generate:build');
  expect(Object.keys(project.tree())).toEqual([
    'entity.ts',
    'index.ts',
    'models/Author.ts',
    'models/Book.ts',
    'names.ts',
  ]);
  expect(project.read('out/models/Author.ts')).toBe(`\
import type { Entity } from '../entity.js';
import type { Book } from './Book.js';

/** Someone who writes books. */
export interface Author extends Entity {
  name: string;
  books: Book[];
}
`);
  expect(project.read('dist/models/Book.d.ts')).toContain('author: Author;');

  project.write({
    'use.js':
      "import { modelNames } from './dist/index.js'; console.log(modelNames.join());",
  });
  expect(project.node(['use.js']).output).toBe('Author,Book\n');
  project.script('check');
});
