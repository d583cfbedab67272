import { Vars } from '@tscgen/core';
import { openapi, type OpenApiOptions } from '@tscgen/openapi';

// The options are the `vars` of tscgen.yaml. A function, such as `nameFor`, goes here.
const vars: Partial<OpenApiOptions> = Vars.getContextValue();

export default openapi({ spec: 'openapi.yaml', ...vars });
