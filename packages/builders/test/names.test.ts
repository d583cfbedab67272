import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { parse, run, typeErrors } from './support/compiler';
import { awkwardText, runs, timeout } from './support/texts';

const STYLES = ['camel', 'pascal', 'constant', 'snake'];
const style = fc.constantFrom(...STYLES);

it.each([
  ['list-pets', 'listPets ListPets LIST_PETS list_pets'],
  ['USER_ID', 'userId UserId USER_ID user_id'],
  [
    'getHTTPStatus',
    'getHTTPStatus GetHTTPStatus GET_HTTP_STATUS get_http_status',
  ],
  ['switch', 'switch_ Switch SWITCH switch_'],
  ['string', 'string_ String STRING string_'],
  ['4k', '_4k _4k _4K _4k'],
  ['+1', 'plus1 Plus1 PLUS_1 plus_1'],
  ['-1', 'minus1 Minus1 MINUS_1 minus_1'],
  ['v1.10', 'v1_10 V1_10 V1_10 v1_10'],
  ['', 'empty Empty EMPTY empty'],
  ['>=', 'greaterEquals GreaterEquals GREATER_EQUALS greater_equals'],
  ['😀', 'u1f600 U1f600 U1F600 u1f600'],
  ['имя файла', 'имяФайла ИмяФайла ИМЯ_ФАЙЛА имя_файла'],
  ['漢字', '漢字 漢字 漢字 漢字'],
])('toIdentifier turns %j into %s', (text, names) => {
  expect(STYLES.map((one) => t.toIdentifier(text, one)).join(' ')).toBe(names);
});

it('makes a legal name from a letter whose capital the compiler does not know', () => {
  const name = t.toIdentifier('\ua7d3', 'pascal');
  expect(parse(`class ${name} {}`)[0].name.text).toBe(name);
});

it('names functions after reserved words, so that they can be called', () => {
  const functions = t
    .uniqueNames(['switch', 'Export'])
    .map((name) => t.functionBuilder(name).addBody(t.code`return ${name};`));
  const calls = t.exportDefault(functions.map((one) => t.call(one)));
  expect(typeErrors(...functions, calls)).toEqual([]);
  expect(run(...functions, calls).default).toEqual(['switch_', 'export_']);
});

it.each([
  [
    ['parcel', 'Parcel'],
    ['Parcel2', 'Parcel'],
  ],
  [
    ['pet', 'pet', 'Pet2'],
    ['Pet', 'Pet3', 'Pet2'],
  ],
  [
    ['v1', 'V1'],
    ['V1_2', 'V1'],
  ],
  [
    ['straße', 'strasse'],
    ['Straße2', 'Strasse'],
  ],
  [
    ['con', 'index'],
    ['Con_', 'Index2'],
  ],
])('uniqueNames turns %j into %j', (texts, names) => {
  expect(t.uniqueNames(texts, 'pascal', { reserved: ['index'] })).toEqual(
    names,
  );
});

it('keeps long names distinct, and short enough for a file name', () => {
  const names = t.uniqueNames(['a', 'b'].map((end) => '漢'.repeat(100) + end));
  expect(new Set(names).size).toBe(2);
  for (const name of names) expect(Buffer.byteLength(name)).toBeLessThan(240);
});

it(
  'makes names that the compiler takes for a type and for a value',
  () => {
    fc.assert(
      fc.property(awkwardText, style, (text, chosen) => {
        const name = t.toIdentifier(text, chosen);
        const [declared] = parse(String(t.classBuilder(name)));
        expect(declared.name.text).toBe(name);
      }),
      runs(500),
    );
  },
  timeout,
);

it(
  'makes names that differ in any case, whatever the order of the texts',
  () => {
    fc.assert(
      fc.property(fc.uniqueArray(awkwardText), style, (texts, chosen) => {
        const names = t.uniqueNames(texts, chosen);
        const folded = names.map((name) =>
          t.classBuilder(name).name.toLowerCase(),
        );
        expect(new Set(folded).size).toBe(texts.length);
        expect(t.uniqueNames(texts.toReversed(), chosen)).toEqual(
          names.toReversed(),
        );
      }),
      runs(300),
    );
  },
  timeout,
);
