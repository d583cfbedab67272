/** A generator with each kind of template, references between folders, an alias and a data file. */
export const PETS = {
  'package.json': '{ "type": "module" }\n',
  'tscgen.yaml': 'projectDir: template\noutDir: out\n',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      skipLibCheck: true,
      paths: { '@lib/*': ['./lib/*'] },
    },
    include: ['out'],
  }),
  'pets.yaml': '\uFEFF- Cat\r\n- Émeu\r\n',
  'lib/sound.ts': `import { createContext } from '@tscgen/core';
    export const Sound = createContext('sound', () => 'none');`,
  'template/base.static.ts':
    'export interface Base {\r\n  id: string;\r\n}\r\n',
  'template/logo.bin': Buffer.from('00ff0d0a1a0a', 'hex'),
  'template/index.ts': `import { defineIndex } from '@tscgen/core';
    export default defineIndex();`,
  'template/pets/[name].ts': `import * as t from '@tscgen/builders';
    import { readData, register, staticRef } from '@tscgen/core';
    export const pets = register('Pet').withInputs(() =>
      readData('pets.yaml').map((name) => ({ data: name, params: { name } })));
    export default pets.generateExports(({ data }) => ({
      exports: {
        Pet: t.typeAliasBuilder(data).markExport().setType(staticRef('../base.static.ts', 'Base')),
      },
    }));`,
  'template/(sound).ts': `import { defineFile } from '@tscgen/core';
    import { Sound } from '@lib/sound';
    export default defineFile(() => ({ sound: Sound.getContextValue() }));`,
  'template/sound.yaml.tpl.ts': `import { Sound } from '../lib/sound';
    import file from './(sound)';
    export default file.withContext(new Sound('purr'));`,
};
