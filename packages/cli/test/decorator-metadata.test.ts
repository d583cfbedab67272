import { expect, test } from 'vitest';
import { createProject } from './project';

const NAMES = ['Made', 'Field', 'Given', 'Rest', 'Returned', 'Plain', 'Inner'];

function generate(emitDecoratorMetadata) {
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        module: 'nodenext',
        target: 'es2022',
        types: [],
        strict: true,
        verbatimModuleSyntax: true,
        experimentalDecorators: true,
        emitDecoratorMetadata,
      },
      include: ['out'],
    }),
    'template/parts.static.ts': `
      ${NAMES.map((name) => `export class ${name} {}`).join('\n')}
      export interface Shape {}
      export const Mark = (..._: unknown[]) => {};
      Object.assign(Reflect, {
        metadata: (_: string, types: Function | Function[]) => () =>
          console.log([types].flat().map((type) => type?.name).join()),
      });`,
    'template/service.ts': `
      import * as t from '@tscgen/builders';
      import { getStaticReference, register } from '@tscgen/core';
      const parts = getStaticReference('./parts.static.ts');
      const of = (name) => parts.getReference(name).asClass().exports[0];
      const [Mark] = parts.getReference('Mark').asVariable().exports;
      const [Shape] = parts.getReference('Shape').asInterface().exports;
      const file = register('Service', 'Later');
      const field = (name, type) => t.fieldBuilder(name).markDefinite().setType(type);
      export default file.generateExports(() => ({
        exports: {
          Service: t.classBuilder('Service').addDecorator(Mark).addBody(
            field('a', of('Field')).addDecorator(Mark),
            field('b', of('Plain')),
            field('c', t.arrayType(of('Inner'))).addDecorator(Mark),
            field('d', file.ref('Service')).addDecorator(Mark),
            t.constructorBuilder()
              .addParameter('a', of('Made'))
              .addParameter('b', Shape)
              .addParameter('c', file.ref('Later')),
            t.methodBuilder('m')
              .addParameter('a', of('Given'), { decorators: [Mark] })
              .addParameter('b', t.arrayType(of('Rest')), { rest: true })
              .setReturnType(of('Returned'))
              .addBody(t.code\`return a;\`),
          ),
          Later: t.classBuilder('Later'),
        },
      }));`,
  });
  expect(project.run().stderr).toBe('');
  const typeOnly = project.read('out/service.ts').match(/(?<=type )\w+/g);
  return { project, typeOnly };
}

test('under emitDecoratorMetadata, decorated signatures get their classes at run time', () => {
  const { project, typeOnly } = generate(true);
  expect(typeOnly).toEqual(['Inner', 'Plain', 'Shape']);
  project.link('typescript');
  expect(project.node(['node_modules/typescript/bin/tsc']).output).toBe('');
  expect(project.node(['out/service.js']).output.trim().split('\n')).toEqual([
    'Field',
    'Array',
    'Service',
    'Returned',
    'Given,Rest',
    'Function',
    'Made,Object,Later',
  ]);
});

test('without it, they are types alone', () => {
  expect(generate(false).typeOnly).toEqual([...NAMES, 'Shape'].sort());
});
