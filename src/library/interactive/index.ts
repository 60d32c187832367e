import type { Family } from '../../language/builtin';
import * as prompts from './prompts';
import { slider } from './slider';
import { transform } from './transform';

export const family: Family = { sections: { 'Sliders and transformations': { slider, transform }, Prompts: prompts } };
