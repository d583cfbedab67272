// Seeded YAML in every style, some of it damaged.

const SCALARS = [
  ...'a|b c|true|No|on|y|~|null|NULL|1|-0|+12|007|0o17|0x1F|0b11|1_000|1.10|.5|1.|1e3|-.inf|.NaN|1:30|2001-12-14|2001-12-14 21:59:43.10 -5|12345678901234567890'.split(
    '|',
  ),
  ..."<<|=|__proto__|constructor|404|a#b|a:b|http://x/y?z|-a|?a|:a|a,b|a]|é😀|a\u2028b|a\u00a0|a\tb|a - b|---a|...b|a !b|it's".split(
    '|',
  ),
  ...[
    '""',
    "''",
    '"a b"',
    "'it''s'",
    '"\\n\\u00e9\\""',
    '"\\x41\\_\\e"',
    '"a\\\\"',
    '"<<"',
    "'#a: b'",
    '" a\t"',
    '"1"',
  ],
];
const TAGS =
  '!!str !!int !!float !!null !!bool !!map !!seq !!set !!omap !!pairs !!binary !!timestamp ! !<tag:yaml.org,2002:str> !e!str !Ref'.split(
    ' ',
  );
const HEADERS = '| | > > |- >- |+ >+ |1 |2 >2- |+3'.split(' ');
const LINES = [
  'a',
  'b c ',
  '',
  '',
  ' ',
  '   ',
  ' more',
  '\tt',
  '# d',
  '- e',
  'f: g',
  '---',
];
const DAMAGE = [
  ...' \n\t:-?#,[]{}"\'&*!|>%\\',
  ': ',
  '- ',
  '\n ',
  '\n\n',
  ' #',
  '\n#c\n',
  '\n---\n',
  '\n...\n',
  '',
];
const OPENINGS = [
  '---\n',
  '--- ',
  '# c\n\n--- # d\n',
  '%YAML 1.1\n---\n',
  '%YAML 1.2\n%TAG !e! tag:yaml.org,2002:\n---\n',
];

export function randomYaml(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  function below(count) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  }
  const pick = (items) => items[below(items.length)];
  const rarely = (odds, make) => (below(odds) === 0 ? make() : '');
  const some = (make) => Array.from({ length: 1 + below(3) }, make);
  const pad = (count) => ' '.repeat(Math.max(count, 0));
  const anchors = [];

  function properties() {
    const anchor = rarely(7, () => {
      anchors.push(pick(['x', 'y', 'z:']));
      return `&${anchors.at(-1)} `;
    });
    return anchor + rarely(25, () => `${pick(TAGS)} `);
  }
  const alias = () => (anchors.length > 0 ? `*${pick(anchors)} ` : 'none');
  const lineEnd = (indent) =>
    `${rarely(9, () => pick([' ', '\t', ' # c']))}\n${rarely(9, () => `${pick(['', pad(indent), `${pad(below(5))}# c`])}\n`)}`;
  const gap = (indent) =>
    rarely(6, () => lineEnd(indent) + pad(indent + below(2))) ||
    pick(['', ' ', ' ']);
  const key = () =>
    rarely(25, alias) ||
    properties() + (below(2) ? pick(SCALARS) : `k${below(50)}`);

  function scalar(indent) {
    if (below(8) > 0) return pick(SCALARS);
    const quote = pick(['', '"', "'"]);
    const rest = some(
      () =>
        `${pick(['', ' ', '\\'])}\n${pad(indent + below(2))}${pick(LINES.slice(0, 8))}`,
    );
    return `${quote}a${rest.join('')}z${quote}`;
  }

  function flow(indent, depth) {
    if (below(12) === 0) return alias();
    if (depth === 0 || below(2)) return properties() + scalar(indent);
    const [lead, isMap] = [properties(), below(2) === 0];
    const items = some(() => {
      if (below(8) < (isMap ? 1 : 7))
        return gap(indent) + (isMap ? key() : flow(indent, depth - 1));
      const colon = `${rarely(12, () => '? ')}${key()}${rarely(9, () => gap(indent))}: `;
      return gap(indent) + colon + (below(9) ? flow(indent, depth - 1) : '');
    });
    const body = below(12) ? items.join(',') + rarely(6, () => ',') : '';
    const end = gap(indent - below(2));
    return lead + (isMap ? `{${body}${end}}` : `[${body}${end}]`);
  }

  function entries(indent, depth, isList) {
    return some(() => {
      if (isList) return `-${value(indent, depth, true)}`;
      if (below(20) === 0)
        return `<<: ${below(2) ? alias() : '{ k1: m, a: n }'}\n`;
      if (below(20) === 0)
        return `? ${key()}\n${pad(indent)}:${value(indent, depth, true)}`;
      return `${key()}${rarely(20, () => ' ')}:${value(indent, depth, false)}`;
    }).join(pad(indent));
  }

  /** What follows a dash or a colon. */
  function value(parent, depth, isCompact) {
    const indent = parent + 1 + below(3);
    const style = below(depth === 0 ? 6 : 11);
    if (style < 3) return ` ${flow(parent + 1, depth)}${lineEnd(parent)}`;
    if (style === 3) return ` ${properties()}${lineEnd(parent)}`;
    if (style === 4)
      return `${lineEnd(parent)}${pad(indent)}${flow(parent + 1, depth)}\n`;
    if (style === 5) {
      const lines = [...some(() => pick(LINES)), pick(LINES)].map(
        (line) => `${line && pad(indent)}${line}\n`,
      );
      return ` ${properties()}${pick(HEADERS)}${lineEnd(parent)}${lines.join('')}`;
    }
    const isList = below(2) === 0;
    if (isCompact && below(2))
      return ` ${entries(parent + 2, depth - 1, isList)}`;
    const column =
      isList && !isCompact && below(2) ? Math.max(parent, 0) : indent;
    return ` ${properties()}${lineEnd(parent)}${pad(column)}${entries(column, depth - 1, isList)}`;
  }

  let text = rarely(4, () => pick(OPENINGS));
  text += below(8) ? entries(0, below(4), below(3) === 0) : value(-1, 2, false);
  text += rarely(12, () => '...\n');
  while (below(3) === 0) {
    const at = below(text.length);
    text = text.slice(0, at) + pick(DAMAGE) + text.slice(at + below(3));
  }
  return below(6) === 0 ? text.slice(0, -1) : text;
}
