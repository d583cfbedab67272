// People add their own providers and imports to this module, so it is editable too.
import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { nest } from './(nest).js';
import { controllers } from './[name]/[name].controller.js';
import { services } from './[name]/[name].service.js';

export const app = register('AppModule');

export default app
  .generateExports(async () => {
    const all = (await services.inputs()).map(({ params }) => params);
    const parts = {
      controllers: all.map((params) => controllers.ref('Controller', params)),
      providers: all.map((params) => services.ref('Service', params)),
    };
    return {
      exports: {
        AppModule: t
          .classBuilder('AppModule')
          .markExport()
          .addDecorator(t.call(nest('Module'), parts)),
      },
    };
  })
  .editable();
