import { Vars } from '@tscgen/core';
import { readApi, selectTags } from '../(read)/api.js';
import { reportWarnings } from '../(read)/place.js';
import { nameEverything } from './names.js';

const { spec, tags } = Vars.getContextValue();
const whole = readApi(spec);

/** What to generate. The document is read once, for all templates. */
export const api = selectTags(whole, tags);

/** Given out before tags are applied, so that they never change a name. */
export const names = nameEverything(whole);

reportWarnings();
