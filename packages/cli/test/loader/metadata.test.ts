import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from '../outcome';
import { createProject } from '../project';

const SHAPES = `
  export interface Shape { a: number }
  export interface Callable { (): void }
  export class Thing {}
  export default class Main {}
  export enum Text { A = 'a', B = \`b\`, C = A }
  export enum Count { A, B = 1 << 2, C = 'abc'.length }
  export enum Mixed { A = 'a', B = 1 }
  export const enum Inlined { A = 'a' }
  export type Email = string;
  export type Status = 'on' | 'off';
  export type Maybe = Status | null;
  export type Tags = string[];
  export type Lists = string[] | number[];
  export type Pair = readonly [1, 2];
  export type Flag = true | false;
  export type Big = -1n;
  export type Handler = () => void;
  export type Maker = new () => Thing;
  export type Same = Thing;
  export type When = Date;
  export type Brand<T, Name> = T & { brand: Name };
  export type Id = Brand<Wrapped<number>, 'id'>;
  export type Loud = Uppercase<'a'>;
  export type Wrapped<T> = T;
  export type Json = string | Json[];
  export const Colour = { Red: 'red' } as const;
  export type Colour = (typeof Colour)[keyof typeof Colour];
  const SIZES = [1, 2] as const;
  export type Size = (typeof SIZES)[number];
  export namespace Space { export type Word = string; export class Inner {} }`;

const OWN =
  'Shape Callable Thing Text Count Mixed Inlined Email Status Maybe Tags Lists Pair Flag Big Handler Maker Same When Id Loud Json Colour Size';
const PACKAGED = 'Options Client Mode Rank';

const TYPES = [
  ...`${OWN} ${PACKAGED}`.split(' '),
  ...`Main Renamed OnlyType OnlyEnum Passed Ambient Typings Local LocalEnum Self
    all.Thing all.Email all.Shape barrel.inner.Text esm.Options esm.Client EsmOptions
    Space.Word Space.Inner Text.A Mixed.B Mode.A Wrapped<Thing> Readable T U
    string number boolean bigint symbol any unknown void null object 'a' -1 \`a\${string}\`
    Date Buffer Function Object Promise<Thing> Map<1,2> Array<1> ReadonlyArray<1>
    Record<1,2> Partial<Thing> Uppercase<'a'> Intl.Collator Thing[] [1] {():void} (()=>1)
    string|null Thing|undefined Thing|Main Text|Email Mode|null (1|2) 1|'a' string&{}`.split(
    /\s+/,
  ),
  'readonly string[]',
  'new () => Thing',
  'keyof Shape',
];

const PACKAGE_TYPES = `
  export interface Options {}
  export declare class Client {}
  export declare enum Mode { A = 'a' }
  export declare enum Rank { A }`;

const FILES = {
  'package.json': '{}',
  'node_modules/old/index.d.ts': PACKAGE_TYPES,
  'node_modules/old/index.js': `Object.assign(exports, {
    Client: class Client {}, Mode: { A: 'a' }, Rank: { A: 0, 0: 'A' } });`,
  'node_modules/modern/package.json':
    '{ "type": "module", "main": "index.js" }',
  'node_modules/modern/index.d.ts': PACKAGE_TYPES,
  'node_modules/modern/index.js': 'export class Client {}',
  'node_modules/@types/typings/index.d.ts': 'export interface Typings {}',
  'src/node.d.ts': `declare class Buffer {}
    declare module 'node:stream' { export class Readable {} }`,
  'src/record.ts': `
    export const seen: string[] = [];
    export const Mark = (..._: unknown[]) => { seen.push('mark'); };
    const show = (type: any) => Array.isArray(type) ? type.map(show).join() : String(type?.name);
    (Reflect as any).metadata = (name: string, type: unknown) => (_: unknown, key?: string) => {
      seen.push(\`\${key} \${name} \${show(type)}\`);
    };`,
  'src/shapes.ts': SHAPES,
  'src/ambient.d.ts': 'export type Ambient = 1 | 2;',
  'src/barrel.ts': `export * from 'old';
    export * from './shapes';
    export * as inner from './shapes';
    export { Email as Renamed } from './shapes';
    export type { Thing as Passed } from './shapes';`,
  'src/user.ts': `import { Mark } from './record';
    import { Post } from './post';
    @Mark export class User { @Mark post: Post; }`,
  'src/post.ts': `import { Mark } from './record';
    import { User } from './user';
    @Mark export class Post { @Mark user: User; constructor(user: User) {} }`,
  'src/merged.ts': `import { Mark } from './record';
    import { Shape, Text } from './shapes';
    export namespace Merged { export let count = 0; }
    export class Holder { @Mark a: Shape; @Mark b(@Mark text: Text) {} }`,
  'src/main.ts': `
    import { Mark, seen } from './record';
    import './user';
    import './merged';
    import { Readable } from 'node:stream';
    import { Typings } from 'typings';
    import { Options, Client, Mode } from 'old';
    import * as esm from 'modern';
    import { Options as EsmOptions } from 'modern';
    import Main, { ${OWN.replaceAll(' ', ', ')}, Space, Wrapped } from './shapes';
    import type { Thing as OnlyType, Text as OnlyEnum } from './shapes';
    import * as all from './shapes';
    import * as barrel from './barrel';
    import { Renamed, Passed, Rank } from './barrel';
    import { Ambient } from './ambient';
    type Local = 'a' | 'b';
    enum LocalEnum { A = 'a' }
    @Mark export class Self<T, U extends string> {
      ${TYPES.map((type) => `@Mark ${JSON.stringify(type)}: ${type.replace('Self', 'Self<1, "">')};`).join('\n')}
      @Mark inferred = 1;
      constructor(private a: Shape, @Mark b: Text = Text.A, ...rest: Thing[]) {}
      @Mark method(this: Thing, @Mark a: Options, b?, ...rest: Array<Count>): Shape { return null!; }
      onlyParameter(@Mark { a }: Shape, b: Email): b is Status { return true; }
      @Mark async later() {}
      overloaded(a: string): void;
      @Mark overloaded(a: Status | Email) {}
      @Mark get both() { return ''; }
      set both(value: Email) {}
      @Mark get alone(): Count { return 0; }
      @Mark static shared: Text;
    }
    @Mark class Bare {}
    (function () {
      type Email = number;
      class Thing {}
      class Nested { @Mark a: Email; @Mark b: Thing; }
    })();
    export const report = seen.join('\\n');`,
};

const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      module: 'commonjs',
      target: 'es2021',
      types: [],
      outDir: 'dist',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      strictPropertyInitialization: false,
      ...options,
    },
    include: ['src'],
  });

test.each([
  { strictNullChecks: true, load: "await import('../src/main')" },
  { strictNullChecks: false, load: "require('../src/main')" },
])(
  'decorator metadata equals that of tsc: %o',
  ({ strictNullChecks, load }) => {
    const project = createProject({
      ...FILES,
      'tsconfig.json': tsconfig({
        strictNullChecks,
        skipLibCheck: true,
        lib: ['es2021'],
      }),
      'template/a.tpl.ts': writes(`(${load}).report`),
    });
    const { a } = outputOf(project);
    project.link('typescript');
    expect(project.node(['node_modules/typescript/bin/tsc']).output).toBe('');
    const { stdout } = project.node(['-p', "require('./dist/main').report"]);
    expect(stdout).toContain('user design:type undefined');
    expect(a.trim()).toBe(stdout.trim());
  },
);

test('an error in a file with metadata keeps its line', () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/a.ts': `const Mark = () => {};
class A { @Mark a: Loop; }
type Loop = Loop;
throw new Error('Stop.');`,
    'template/a.tpl.ts': writes('1', "import '../src/a';"),
  });
  expect(errorOf(project).at).toBe('src/a.ts:4:7');
});
