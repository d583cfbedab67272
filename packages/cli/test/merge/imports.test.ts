import { expect, test } from 'vitest';
import { conflicted, merged } from './outcomes';

const A = "import { A } from './a';\n";
const AB = "import { A, B } from './a';\n";

test.each([
  [
    'sorted imports stay sorted while the generator reorders the rest',
    `import 'b';\n${A}let a;\nlet b;\n`,
    `${A}import 'b';\nlet a;\nlet b;\n`,
    `import 'b';\n${A}let b;\nlet a;\n`,
    `${A}import 'b';\nlet b;\nlet a;\n`,
  ],
  [
    'each adds a statement',
    A,
    `${A}import X from 'x';\n`,
    `${A}import * as G from 'g';\n`,
    `${A}import X from 'x';\nimport * as G from 'g';\n`,
  ],
  [
    'each adds a name',
    A,
    "import { A, X as Y } from './a';\n",
    "import G, { A, type H } from './a';\n",
    "import G, { A, X as Y, type H } from './a';\n",
  ],
  [
    'each adds the first import',
    'let a;\n',
    "import 'x';\n\nlet a;\n",
    "import 'g';\n\nlet a;\n",
    "import 'x';\nimport 'g';\n\nlet a;\n",
  ],
  [
    'both add the same',
    'let a;\n',
    `${A}let a;\n`,
    `${AB}let a;\n`,
    `${AB}let a;\n`,
  ],
  [
    'both add a name, in different statements',
    A,
    `${A}import { B } from './a';\n`,
    AB,
    `${A}import { B } from './a';\n`,
  ],
  [
    'an import goes above a new declaration',
    A,
    `${A}import 'x';\n`,
    `${A}\nlet g;\n`,
    `${A}import 'x';\n\nlet g;\n`,
  ],
  [
    'a dropped name goes',
    AB,
    `${AB}x.B({ B: 1 });\n`,
    A,
    `${A}x.B({ B: 1 });\n`,
  ],
  [
    'a dropped name stays while it is used',
    AB,
    `${AB}B();\n`,
    A,
    `${AB}B();\n`,
  ],
  [
    'a dropped name stays while a type uses it',
    AB,
    `${AB}let x: B.C;\n`,
    A,
    `${AB}let x: B.C;\n`,
  ],
  [
    'a dropped name stays while JSX uses it',
    AB,
    `${AB}<B.C />;\n`,
    A,
    `${AB}<B.C />;\n`,
  ],
  [
    'a dropped name stays while it is exported',
    AB,
    `${AB}export { B };\n`,
    A,
    `${AB}export { B };\n`,
  ],
  [
    'a dropped statement stays while it is used',
    `${A}A();\n`,
    `${A}A();\nx({ A });\n`,
    'g();\n',
    `${A}\ng();\nx({ A });\n`,
  ],
  [
    'a dropped name goes once the file declares it',
    AB,
    `${AB}B();\n`,
    `${A}function B() {}\n`,
    `${A}B();\nfunction B() {}\n`,
  ],
  [
    'a name that the person removed stays away',
    AB,
    A,
    `${AB}g();\n`,
    `${A}g();\n`,
  ],
  [
    'a name that the person removed comes back if needed',
    AB,
    A,
    `${AB}B();\n`,
    `${AB}B();\n`,
  ],
  [
    'a value import wins over a type import',
    'let a;\n',
    "import type { A } from './a';\nlet a;\n",
    `${A}let a;\n`,
    `${A}let a;\n`,
  ],
  [
    'an import becomes a type import',
    A,
    `${A}let x: A;\n`,
    "import type { A } from './a';\n",
    "import type { A } from './a';\nlet x: A;\n",
  ],
  [
    'an import stays a value while it is used as one',
    A,
    `${A}new A();\n`,
    "import type { A } from './a';\n",
    `${A}new A();\n`,
  ],
  [
    'an import stays a value while it is injected',
    A,
    `${A}@I() class S { constructor(private a: A) {} }\n`,
    "import type { A } from './a';\n",
    `${A}@I() class S { constructor(private a: A) {} }\n`,
  ],
  [
    'a new specifier wins, and the comment stays',
    A,
    "import { A } from './a'; // Mine.\nA();\n",
    "import { A } from './g';\n",
    "import { A } from './g'; // Mine.\nA();\n",
  ],
  [
    'attributes are kept',
    "import a from './a.json';\n",
    "import a from './a.json' with { type: 'json' };\n",
    "import a from './a.json';\ng();\n",
    "import a from './a.json' with { type: 'json' };\ng();\n",
  ],
  [
    'a list over lines keeps its comments',
    'import {\n  A,\n} from "a"\n',
    'import {\n  A, // Mine.\n  X,\n} from "a"\n',
    'import {\n  A,\n  G,\n} from "a"\n',
    'import {\n  A, // Mine.\n  X,\n  G,\n} from "a"\n',
  ],
  [
    'a comment in a list stays when the names do',
    'import {\n  A,\n} from "a"\n',
    'import {\n  A, // Mine.\n} from "a"\n',
    "import { A } from 'a';\ng();\n",
    'import {\n  A, // Mine.\n} from "a"\ng();\n',
  ],
])('%s', (_, base, edited, generated, expected) => {
  expect(merged(base, edited, generated, 'file.tsx')).toBe(expected);
});

test.each([
  [
    'You and the generator each import `A` differently.',
    'let a;\n',
    "import { A } from './x';\nlet a;\n",
    `${A}let a;\n`,
  ],
  [
    'You and the generator each import `A` differently.',
    A,
    "import { A } from './x';\n",
    "import { A } from './g';\n",
  ],
  [
    'You and the generator each added `A`.',
    'let a;\n',
    'let a;\nconst A = 1;\n',
    `${A}let a;\n`,
  ],
  [
    'You commented on this import, and the generator removed it.',
    `${A}let a;\n`,
    "import { A } from './a'; // Mine.\nlet a;\n",
    'let a;\n',
  ],
])('%s', (summary, base, edited, generated) => {
  expect(conflicted(base, edited, generated).conflicts).toMatchObject([
    { summary },
  ]);
});
