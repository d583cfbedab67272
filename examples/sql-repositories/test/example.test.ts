import { expect, test } from 'vitest';
import { copyExample } from '../../../packages/cli/test/example';

const copy = () => copyExample(new URL('..', import.meta.url));

/** Runs a script on the compiled output, with `db` holding the schema. It gives what the script put in `seen`. */
function runOnDatabase(project, body: string) {
  project.write({
    'use.js': `
      import { PGlite } from '@electric-sql/pglite';
      import { readFileSync } from 'node:fs';
      import { createElement } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      import * as out from './dist/index.js';

      const db = new PGlite();
      await db.exec(readFileSync('schema.sql', 'utf8'));
      const render = (Table, rows) => renderToStaticMarkup(createElement(Table, { rows }));
      const seen = {};
      ${body}
      await db.close();
      console.log(JSON.stringify(seen));`,
  });
  const { status, output } = project.node(['use.js']);
  expect(status, output).toBe(0);
  return JSON.parse(output);
}

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', '#x27': "'" };

/** The texts that React wrote where the pattern's group stands. */
function textsIn(html: string, pattern: RegExp) {
  return [...html.matchAll(pattern)].map(([, text]) =>
    text.replace(/&(\w+|#x27);/g, (_, name) => ENTITIES[name]),
  );
}

test('the output compiles, runs against PostgreSQL, and renders', () => {
  const project = copy();
  project.script('generate:build');
  project.script('check');

  const seen = runOnDatabase(
    project,
    `const note = 'owner\\'s "note"';
    const drill = await out.insertTools(db, { name: "Drill'); DROP TABLE tools; --" });
    await out.insertTools(db, { name: 'Saw', condition: "won't start", [note]: '<b>' });
    seen.drill = drill;
    seen.changed = await out.updateTools(db, drill, { name: 'Drill', [note]: 'Loud' });
    seen.unchanged = await out.updateTools(db, drill, {});
    seen.page = await out.listTools(db, { limit: 1, offset: 1 });
    seen.refused = await out.insertTools(db, { condition: 'lost', [note]: 1 }).catch((error) => error.problems);
    seen.tooLong = out.validateTools({ name: 'x'.repeat(41) });

    const key = { tool: drill.id, from: new Date('2030-01-02') };
    await out.insertLoanHistory(db, { ...key, class: 'A', '\${fee} \`€\`': '2.5', tags: ['a"', '{b}'], details: 'text' });
    seen.loan = await out.findLoanHistory(db, key);
    seen.deleted = [await out.deleteLoanHistory(db, key), await out.deleteLoanHistory(db, key)];
    seen.visit = Object.keys(await out.insertVisits(db, {}));
    seen.keyless = Object.keys(out).filter((name) => /^[a-z]+Visits$/.test(name));

    seen.tools = render(out.ToolsTable, await out.listTools(db));
    seen.loans = render(out.LoanHistoryTable, await out.listLoanHistory(db));`,
  );

  const note = `owner's "note"`;
  const changed = { id: 1, name: 'Drill', condition: 'new', [note]: 'Loud' };
  expect(seen).toMatchObject({
    drill: {
      id: 1,
      name: "Drill'); DROP TABLE tools; --",
      condition: 'new',
      [note]: null,
    },
    changed,
    unchanged: changed,
    page: [{ id: 2, name: 'Saw', condition: "won't start", [note]: '<b>' }],
    refused: [
      { column: 'name', message: 'is missing' },
      { column: 'condition', message: "must be one of new, worn, won't start" },
      { column: note, message: 'must be text' },
    ],
    tooLong: [
      { column: 'name', message: 'must be text of at most 40 characters' },
    ],
    loan: {
      class: 'A',
      default: false,
      '${fee} `€`': '2.50',
      tags: ['a"', '{b}'],
      details: 'text',
    },
    deleted: [true, false],
    visit: ['at', '</th>'],
    keyless: ['insertVisits', 'listVisits', 'validateVisits'],
  });
  expect(textsIn(seen.tools, /<th [^>]*>([^<]*)/g)).toEqual([
    'id',
    'name',
    'condition',
    note,
  ]);
  expect(textsIn(seen.tools, /title="([^"]*)"/g)).toEqual([
    'Shown as <em>{note}</em> &amp; "quoted" */',
  ]);
  expect(textsIn(seen.tools, /<td>([^<]*)/g).slice(4)).toEqual([
    '2',
    'Saw',
    "won't start",
    '<b>',
  ]);
  expect(textsIn(seen.loans, /<p>([^<]*)/g)).toEqual([
    `There's nothing in "loan {history}" yet.`,
  ]);
});

test('any name and any comment stays text', () => {
  const names = [
    ...[
      '__proto__',
      'constructor',
      'db',
      'rows',
      'sql',
      'await',
      'Date',
      'problems',
      '1st',
    ],
    ...[
      ' a  b ',
      'a\nb',
      'a\tb',
      '\\n',
      '`${x}`',
      '{x}',
      '&amp;',
      '*/',
      '//',
      '\u00a0',
      '\u2028',
      '😀',
      '$1',
      `'"`,
    ],
  ];
  const name = (text) => `"${text.replaceAll('"', '""')}"`;
  const literal = (text) => `'${text.replaceAll("'", "''")}'`;
  const table = name(`Promise */ ${names.slice(9, 14).join('')}`);
  const project = copy();
  project.write({
    'schema.sql': [
      `CREATE TABLE ${table} (${names.map((one) => `${name(one)} text`)}, PRIMARY KEY (${names.map(name)}));`,
      `COMMENT ON TABLE ${table} IS ${literal(names.join(' '))};`,
      ...names.map(
        (one) => `COMMENT ON COLUMN ${table}.${name(one)} IS ${literal(one)};`,
      ),
    ].join('\n'),
  });
  project.script('generate:build');

  const seen = runOnDatabase(
    project,
    `const find = (pattern) => Object.entries(out).find(([name]) => pattern.test(name))[1];
    const row = Object.fromEntries(${JSON.stringify(names)}.map((name) => [name, name]));
    await find(/^insert/)(db, row);
    const found = await find(/^find/)(db, row);
    seen.row = Object.entries(found);
    seen.missing = find(/^validate/)({}).map(({ column }) => column);
    seen.html = render(find(/Table$/), [found]);`,
  );

  expect(seen.row).toEqual(names.map((one) => [one, one]));
  expect(seen.missing).toEqual(names);
  expect(textsIn(seen.html, /<caption>([^<]*)/g)).toEqual([names.join(' ')]);
  for (const place of [
    /<th [^>]*>([^<]*)/g,
    /title="([^"]*)"/g,
    /<td>([^<]*)/g,
  ]) {
    expect(textsIn(seen.html, place)).toEqual(names);
  }
});

test('a schema with a byte-order mark and CRLF gives the same output', () => {
  const project = copy();
  project.script('generate');
  project.write({
    'schema.sql': `\ufeff${project.read('schema.sql').replaceAll('\n', '\r\n')}`,
  });
  expect(project.run(['generate', '--check']).status).toBe(0);
});

test.each([
  ['CREATE TABLE a (\n  b int,, c int);', '2:9', "can't be parsed"],
  ['CREATE TABLE a (\n  b point);', '2:5', 'The type point is not known'],
  [
    'CREATE TABLE a (b int);\nALTER TABLE a ADD c int;',
    '2:1',
    'statement is not supported',
  ],
  [
    "CREATE TABLE a (b int);\nCOMMENT ON COLUMN a.c IS 'x';",
    '2:1',
    'a has no column c',
  ],
])('%j is refused at its place', (schema, place, message) => {
  const project = copy();
  project.write({ 'schema.sql': schema });
  const { status, output } = project.run();

  expect(output).toContain(`schema.sql:${place}`);
  expect(output).toContain(message);
  expect([status, project.exists('out')]).toEqual([1, false]);
});
