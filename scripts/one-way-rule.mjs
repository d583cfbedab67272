// The ESLint rule that keeps a package's folders in rows. eslint.config.js has the rows.
import path from 'node:path';

/** The first name below `src`: a folder, or a file without its extension. */
function topNameOf(src, file) {
  const [name] = path.relative(src, file).split(path.sep);
  return name === '..' ? undefined : name.replace(/\.[cm]?[jt]s$/, '');
}

export const oneWay = {
  meta: {
    type: 'problem',
    schema: [
      {
        type: 'object',
        required: ['src', 'rows'],
        properties: {
          src: { type: 'string' },
          rows: { type: 'array' },
          steps: { type: 'array' },
          stepsMeetIn: { type: 'string' },
        },
      },
    ],
    messages: {
      unlisted:
        "'{{own}}' is in no row. Add it to the rows in eslint.config.js and docs/architecture.md.",
      upward:
        "'{{own}}' may not import '{{other}}', which is not in a row below it. Move what both need to a lower row.",
      stepsMeet:
        "The steps '{{first}}' and '{{other}}' may meet only in '{{stepsMeetIn}}'.",
    },
  },

  create(context) {
    const [{ src, rows, steps = [], stepsMeetIn }] = context.options;
    const rowOf = (name) => rows.findIndex((row) => row.includes(name));
    const own = topNameOf(src, context.filename);
    if (rowOf(own) === -1) {
      const loc = { line: 1, column: 0 };
      return {
        Program: () =>
          context.report({ loc, messageId: 'unlisted', data: { own } }),
      };
    }

    let first;
    function check(node) {
      const specifier = node?.value ?? node?.quasis?.[0].value.cooked;
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const target = path.resolve(path.dirname(context.filename), specifier);
      const other = topNameOf(src, target);
      if (other === undefined || other === own) return;

      if (rowOf(other) <= rowOf(own)) {
        context.report({ node, messageId: 'upward', data: { own, other } });
      } else if (steps.includes(other) && own !== stepsMeetIn) {
        first ??= other;
        if (other === first) return;
        const data = { first, other, stepsMeetIn };
        context.report({ node, messageId: 'stepsMeet', data });
      }
    }

    return {
      ImportDeclaration: ({ source }) => check(source),
      ExportAllDeclaration: ({ source }) => check(source),
      ExportNamedDeclaration: ({ source }) => check(source),
      ImportExpression: ({ source }) => check(source),
      TSImportType: ({ source }) => check(source),
      TSExternalModuleReference: ({ expression }) => check(expression),
    };
  },
};
