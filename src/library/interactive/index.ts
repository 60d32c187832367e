import type { Family } from '../../language/builtin';
import { transform } from '../pictures/transform';
import * as prompts from './prompts';
import { slider } from './slider';

export const family: Family = { sections: { 'Sliders and transformations': { slider, transform }, Prompts: prompts } };
