import type { Declaration, FileModel, Member, Style } from './model';

export function printFile(file: FileModel, style: Style): string {
  const { quote, semicolon } = style;
  const modules = [...new Set(Object.values(file.imports))];
  const imports = modules.map((module) => {
    const names = Object.keys(file.imports).filter(
      (name) => file.imports[name] === module,
    );
    return `import { ${names.join(', ')} } from ${quote}${module}${quote}${semicolon}`;
  });
  const blocks = [
    ['// Generated.'],
    imports,
    ...file.declarations.map((declaration) =>
      printDeclaration(declaration, style),
    ),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join(style.newline) + style.newline)
    .join(style.newline);
}

function printDeclaration(
  { kind, name, members }: Declaration,
  style: Style,
): string[] {
  const { semicolon, trailingComma } = style;
  if (kind === 'function') return printMember(kind, members[0]!, '', style);
  const hasCommas = kind === 'enum' || kind === 'object';
  const isShort =
    style.compact &&
    kind !== 'namespace' &&
    kind !== 'class' &&
    members.length < 4 &&
    members.every(({ doc, note, body }) => !doc && !note && !body);
  const lines = members.flatMap((member, at) => {
    const isLast = at === members.length - 1;
    const usual = hasCommas
      ? isLast
        ? trailingComma
        : ','
      : member.body
        ? ''
        : semicolon;
    const short = isLast ? '' : hasCommas ? ',' : ';';
    const own = printMember(kind, member, isShort ? short : usual, style);
    return member.body && at > 0 ? ['', ...own] : own;
  });
  const isAssigned = kind === 'object' || kind === 'type';
  const head = `export ${kind === 'object' ? 'const' : kind} ${name} ${isAssigned ? '= ' : ''}`;
  return braced(head, lines, isAssigned ? semicolon : '', isShort, style);
}

function printMember(
  kind: Declaration['kind'],
  { name, doc, note, head, body }: Member,
  separator: string,
  style: Style,
): string[] {
  const text = style.quote + head + style.quote;
  const end = separator + (note && ` // ${note}`);
  const docs = doc ? [`/** ${doc} */`] : [];
  const isStatement = kind === 'function' || kind === 'namespace';
  if (!body) {
    const sign =
      kind === 'enum' || kind === 'class' || isStatement ? ' =' : ':';
    return [
      ...docs,
      `${isStatement ? 'export const ' : ''}${name}${sign} ${text}${end}`,
    ];
  }
  const lines = body.map((line) =>
    line.startsWith('//') ? line : `${line}()${style.semicolon}`,
  );
  const isShort =
    style.compact && body.length === 1 && !body[0]!.startsWith('//');
  const signature = `${isStatement ? 'export function ' : ''}${name}(mode: ${text}): void `;
  return [...docs, ...braced(signature, lines, end, isShort, style)];
}

function braced(
  head: string,
  lines: string[],
  end: string,
  isShort: boolean,
  { indent }: Style,
): string[] {
  if (lines.length === 0) return [`${head}{}${end}`];
  if (isShort) return [`${head}{ ${lines.join(' ')} }${end}`];
  return [`${head}{`, ...lines.map((line) => line && indent + line), `}${end}`];
}
