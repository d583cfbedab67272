import type { EditImport } from '@tscgen/core/internal';
import type { Habits } from '../code/habits';
import type { Draft } from '../list/draft';
import { groupBy } from '../../values/group-by';
import { isWholeModule } from './file-imports';

const LINE_WIDTH = 80;

/** New statements for these imports, as few as the syntax allows. */
export function writeImports(
  imports: readonly EditImport[],
  habits: Habits,
  isCommonJs: boolean,
): Draft[] {
  const groups = groupBy(imports, (each) => `${each.isType} ${each.specifier}`);
  return [...groups.values()]
    .flatMap((group) => statementsFor(group, habits, isCommonJs))
    .map((body) => ({ body, takesSemicolon: true, family: 'import' }));
}

function statementsFor(
  group: readonly EditImport[],
  { quote = "'", indentUnit, trailingCommas }: Habits,
  isCommonJs: boolean,
): string[] {
  const { specifier, isType } = group[0]!;
  const from = writeString(specifier, quote);
  const statement = (clause: string, member = ''): string =>
    isCommonJs
      ? `const ${clause} = require(${from})${member}`
      : `import ${isType ? 'type ' : ''}${clause} from ${from}`;

  const isNamed = ({ imported }: EditImport): boolean =>
    imported !== '*' && imported !== 'default';
  const whole = group.filter((each) => !isNamed(each));
  const names = group
    .filter(isNamed)
    .map((each) => writeName(each, isCommonJs));
  const canShare = names.length > 0 && !isCommonJs && !isType;
  const main = whole.find(({ imported }) => canShare && imported === 'default');
  const statements = whole
    .filter((each) => each !== main)
    .map(({ imported, local }) => {
      if (!isCommonJs)
        return statement(imported === '*' ? `* as ${local}` : local);
      return statement(
        local,
        isWholeModule(specifier, imported) ? '' : '.default',
      );
    });
  if (names.length === 0) return statements;

  const head = main ? `${main.local}, ` : '';
  const flat = statement(`${head}{ ${names.join(', ')} }`);
  if (flat.length < LINE_WIDTH || names.length === 1)
    return [...statements, flat];
  const lines = names.map((name) => `\n${indentUnit}${name}`).join(',');
  const comma = trailingCommas ? ',' : '';
  return [...statements, statement(`${head}{${lines}${comma}\n}`)];
}

/** One name between the braces. */
export function writeName(
  { imported, local }: EditImport,
  isRequire: boolean,
): string {
  if (imported === local) return local;
  const isWord = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(imported);
  const name = isWord ? imported : JSON.stringify(imported);
  return isRequire ? `${name}: ${local}` : `${name} as ${local}`;
}

function writeString(value: string, quote: string): string {
  const json = JSON.stringify(value);
  return /['"]/.test(value) ? json : quote + json.slice(1, -1) + quote;
}
