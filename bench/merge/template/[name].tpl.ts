// The text is made beforehand, so that a plain run has as little to do as it can.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Vars, withInputs } from '@tscgen/core';

const source = String(Vars.getContextValue().source);

export default withInputs(() => [
  { data: source, params: { name: basename(source) } },
]).generateFile(({ data }) => readFileSync(data, 'utf8'));
