import { expect, it, vi } from 'vitest';
import { parseModule } from '../../src/outline/parse';
import { edited, HandWritten, list, member, piece, uses } from './edits';

vi.mock('../../src/outline/parse', { spy: true });

const page = list('all', piece('Page', uses('Page', './pages')));

it.each([
  ['', "import { Page } from './pages';\n\n"],
  [
    'import a from "a"\nlet b\nlet c\n',
    'import a from "a"\nimport { Page } from "./pages"\nlet b\nlet c\n',
  ],
  [
    "import { a } from './pages/index.js';\n",
    "import { a, Page } from './pages/index.js';\n",
  ],
  [
    "import {\n  a,\n} from './pages';\n",
    "import {\n  a,\n  Page,\n} from './pages';\n",
  ],
  ["import a from './pages';\n", "import a, { Page } from './pages';\n"],
  [
    "import * as a from './pages';\n",
    "import * as a from './pages';\nimport { Page } from './pages';\n",
  ],
  [
    "import type { A } from './pages';\n",
    "import type { A } from './pages';\nimport { Page } from './pages';\n",
  ],
  ["import { Page } from './pages';\n", "import { Page } from './pages';\n"],
  [
    "#!/bin/x\n'use strict';\n\n",
    "#!/bin/x\n'use strict';\n\nimport { Page } from './pages';\n\n",
  ],
  ['#!/bin/x\n', "#!/bin/x\nimport { Page } from './pages';\n"],
  [
    '// Header\n\n/** Of all. */\n',
    "// Header\n\nimport { Page } from './pages';\n\n/** Of all. */\n",
  ],
  ['// @ts-nocheck\n', "// @ts-nocheck\nimport { Page } from './pages';\n"],
  ['\uFEFF', "\uFEFFimport { Page } from './pages';\n\n"],
])('imports into a file that starts with %j', (before, after) => {
  expect(edited('a.ts', `${before}const all = [a];\n`, page)).toBe(
    `${after}const all = [a, Page];\n`,
  );
});

it("reuses the person's alias, and knows an item by it", () => {
  const head = "import { Page as P } from './pages';\n";
  expect(edited('a.ts', `${head}const all = [a];`, page)).toBe(
    `${head}const all = [a, P];`,
  );
  expect(edited('a.ts', `${head}const all = [P];`, page)).toBe(
    `${head}const all = [P];`,
  );
});

it('does not reuse a name that something hides', () => {
  const head = "import { Page as p } from './pages';\n";
  const hides = list('all', piece('(p) => Page(p)', uses('Page', './pages')));
  const tag = list('all', piece('<Page />', uses('Page', './pages')));
  expect(edited('a.ts', `${head}const all = [a];`, hides)).toContain(
    '(p) => Page(p)',
  );
  expect(edited('a.tsx', `${head}const all = [a];`, tag)).toContain('<Page />');
  expect(edited('a.ts', `${head}const all = (p) => [a];`, page)).toContain(
    '[a, Page]',
  );
});

it('renames the references under an alias, and nothing else', () => {
  const code =
    "{ Page, b: <Page Page='Page'>Page</Page>, c: a.Page as Page.Page, d: { Page: 'Page' } }";
  expect(
    edited(
      'a.tsx',
      'const all = [Page];',
      list('all', piece(code, uses('Page', './my/index.js'))),
    ),
  ).toBe(
    "import { Page as MyPage } from './my/index.js';\n\nconst all = [Page, { Page: MyPage, b: <MyPage Page='Page'>Page</MyPage>, c: a.Page as MyPage.Page, d: { Page: 'Page' } }];",
  );
});

it.each([
  [
    "import { a } from './p';",
    "import { a } from './p';\nimport type { T } from './p';",
  ],
  ["import { type a } from './p';", "import { type a, type T } from './p';"],
  ["import type { a } from './p';", "import type { a, T } from './p';"],
])('imports a type beside %s', (before, after) => {
  const edit = member('A', piece('t: T', uses('T', './p', { isType: true })));
  expect(edited('a.ts', `${before}\ninterface A { a: 1 }`, edit)).toBe(
    `${after}\ninterface A { a: 1; t: T }`,
  );
});

it('imports defaults and namespaces', () => {
  const code = piece(
    '[D, N]',
    uses('D', './p', { imported: 'default' }),
    uses('N', './p', { imported: '*' }),
  );
  expect(
    edited(
      'a.ts',
      "import { a } from './p';\nconst all = [a];",
      list('all', code),
    ),
  ).toBe(
    "import D, { a } from './p';\nimport * as N from './p';\nconst all = [a, [D, N]];",
  );
});

it('requires in a CommonJS file', () => {
  const code = piece(
    '[b, C, D]',
    uses('b', './p'),
    uses('C', 'c', { imported: 'default' }),
    uses('D', './d', { imported: 'default' }),
  );
  expect(
    edited(
      'a.js',
      "const { a } = require('./p');\n\nmodule.exports = [a];",
      list('default', code),
    ),
  ).toBe(
    "const { a, b } = require('./p');\nconst C = require('c');\nconst D = require('./d').default;\n\nmodule.exports = [a, [b, C, D]];",
  );
});

it('keeps an import that the file has come to use', () => {
  const file = new HandWritten('a.ts', 'const all = [a];\n');
  file.settle([page]);
  file.text += 'use(Page);\n';
  expect(file.settle([])).toBe(
    "import { Page } from './pages';\n\nconst all = [a];\nuse(Page);\n",
  );
});

it('keeps what a person added to our import', () => {
  const file = new HandWritten('a.ts', 'const all = [a];\n');
  file.settle([page]);
  file.change('{ Page }', '{ Page, a }');
  expect(file.settle([])).toBe(
    "import { a } from './pages';\n\nconst all = [a];\n",
  );
});

it('needs no alias when an export moves to another module', () => {
  const file = new HandWritten('a.ts', 'const all = [a];\n');
  file.settle([page]);
  expect(
    file.settle([list('all', piece('Page', uses('Page', './moved')))]),
  ).toBe("import { Page } from './moved';\n\nconst all = [a, Page];\n");
});

it('turns our import of a type into that of a value', () => {
  const file = new HandWritten('a.ts', 'const all = [a];');
  file.settle([
    list('all', piece('b as Page', uses('Page', './pages', { isType: true }))),
  ]);
  expect(file.settle([page])).toBe(
    "import { Page } from './pages';\n\nconst all = [a, Page];",
  );
});

it('parses as often for 2,000 edits as for two', () => {
  const parsesFor = (count: number) => {
    vi.mocked(parseModule).mockClear();
    const edits = Array.from({ length: count }, (_, index) =>
      list(
        'all',
        piece(`{ path: '/${index}', Page }`, uses('Page', `./${index}`)),
      ),
    );
    const text = edited('a.ts', 'const all = [];\n', ...edits);
    expect(text).toContain(`{ path: '/${count - 1}', Page: Page${count} }`);
    return vi.mocked(parseModule).mock.calls.length;
  };
  const few = parsesFor(2);
  expect(few).toBeGreaterThan(0);
  expect(parsesFor(2000)).toBe(few);
});
